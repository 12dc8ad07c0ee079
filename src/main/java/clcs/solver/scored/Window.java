package clcs.solver.scored;

/**
 * For an observer: every answer that scores at least {@code score} has a cell in this row from
 * column {@code first} to {@code last}. If {@code last} is the lower, there is no such answer.
 */
public record Window(long score, int row, int first, int last) {}
