package clcs.testing;

/** One server that needs tokens, for the whole test run. Do not close it. */
public final class SecuredServer {
  private static final TestServer SERVER =
      TestServer.with("--auth", "--log-json", "--log-level=debug")
          .env("CLCS_ALLOWED_HOSTS", "a.example, Lab.example")
          .on(TestDatabase.create())
          .start();

  private SecuredServer() {}

  public static TestServer shared() {
    return SERVER;
  }
}
