package clcs.worker;

import java.time.Duration;

/**
 * How much a worker takes on.
 *
 * @param jobs the most jobs at once, apart from short ones
 * @param memoryBytes the memory that those jobs share
 */
public record WorkerSettings(int jobs, long memoryBytes, Duration checkpointInterval) {}
