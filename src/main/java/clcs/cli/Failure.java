package clcs.cli;

/** A job ended without a result. The message is for people. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Failure(String message) {
    super(message);
  }
}
