package clcs.server;

/** The service could not start. The message says why, for people. */
public final class StartupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean badUsage;

  private StartupException(String message, boolean badUsage) {
    super(message);
    this.badUsage = badUsage;
  }

  static StartupException usage(String message) {
    return new StartupException(message, true);
  }

  static StartupException failure(String message) {
    return new StartupException(message, false);
  }

  /** Prints the message, and returns the command's exit status. */
  public int report() {
    System.err.println("clcs: " + getMessage());
    return badUsage ? 2 : 3;
  }
}
