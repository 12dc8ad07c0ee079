package clcs.cli;

import clcs.client.CallException;
import clcs.client.Client;
import java.util.function.Supplier;

/** Tells a user who stops waiting, by Ctrl-C or a lost server, how to find the job again. */
final class Farewell {
  private Farewell() {}

  static <T> T ifInterrupted(Client client, String advice, Supplier<T> wait) {
    Thread hook =
        new Thread(
            () -> {
              Terminal.farewell(advice);
              // An embedded service cannot stop while its command is still reconnecting to it.
              client.close();
            });
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return wait.get();
    } catch (CallException e) {
      throw e.callersFault() ? e : new Failure(e.getMessage() + "\n" + advice);
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException alreadyExiting) {
        // The hook is running, and has the last word.
      }
    }
  }
}
