"""The messages of proto/clcs/v1, as written by clients/python/generate."""
