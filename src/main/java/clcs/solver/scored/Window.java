package clcs.solver.scored;

/**
 * For an observer: every answer that scores at least {@code score} crosses this row between the
 * columns {@code first} and {@code last}. If {@code last} is the lower, there is no such answer.
 */
public record Window(long score, int row, int first, int last) {}
