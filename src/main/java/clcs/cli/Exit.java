package clcs.cli;

/** The exit statuses. */
final class Exit {
  static final int OK = 0;

  /** There is no such subsequence, or the result under verification is not valid. */
  static final int NO = 1;

  static final int BAD_INPUT = 2;
  static final int FAILURE = 3;

  private Exit() {}
}
