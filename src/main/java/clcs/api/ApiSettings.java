package clcs.api;

import java.util.Optional;

/**
 * Who is served.
 *
 * @param enabled false in a process that only solves
 * @param authenticated whether callers need a token
 * @param ownToken a token that is not in the database, for the command that embeds the service
 */
public record ApiSettings(boolean enabled, boolean authenticated, Optional<String> ownToken) {}
