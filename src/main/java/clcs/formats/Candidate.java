package clcs.formats;

/**
 * A column of a table that could hold the patterns.
 *
 * @param number its place, from 1
 * @param heading its header, or empty
 * @param sample one of its cells
 * @param used whether patterns were taken from it
 */
public record Candidate(int number, String heading, String sample, boolean used) {}
