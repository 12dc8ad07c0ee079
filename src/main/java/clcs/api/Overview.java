package clcs.api;

/** The unfinished jobs that a caller can see, and the live workers. */
public record Overview(long queued, long running, long workers) {}
