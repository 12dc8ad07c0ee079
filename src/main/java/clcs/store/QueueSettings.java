package clcs.store;

import java.time.Duration;

/**
 * The rules of the queue.
 *
 * @param lease how long a silent worker keeps its jobs
 * @param maxQueued the most jobs that one owner may have waiting
 * @param maxStoredBytes the most that one owner's jobs may take in the database, or 0 for no limit
 * @param retentionDays how long a finished job is kept, or 0 for ever
 */
public record QueueSettings(
    Duration lease, int maxAttempts, int maxQueued, long maxStoredBytes, int retentionDays) {}
