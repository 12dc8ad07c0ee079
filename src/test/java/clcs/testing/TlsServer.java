package clcs.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;

/** One server with TLS and tokens, for the whole test run. Do not close it. */
public record TlsServer(TestServer server, KeyStore keys, Path certificate) {
  private static final char[] PASSWORD = "password".toCharArray();
  private static final Path FOLDER = Scratch.folder();
  private static final TlsServer SHARED = start();

  public static TlsServer shared() {
    return SHARED;
  }

  private static TlsServer start() {
    Path store = FOLDER.resolve("keys.p12");
    Cli.program(Path.of(System.getProperty("java.home"), "bin", "keytool"), "-genkeypair")
        .with("-alias", "clcs", "-keyalg", "EC", "-dname", "CN=clcs", "-ext", "san=ip:127.0.0.1")
        .with("-keystore", store, "-storepass", new String(PASSWORD))
        .run()
        .exited(0);
    try {
      KeyStore keys = KeyStore.getInstance(store.toFile(), PASSWORD);
      Path certificate = pem("CERTIFICATE", keys.getCertificate("clcs").getEncoded());
      Path key = pem("PRIVATE KEY", keys.getKey("clcs", PASSWORD).getEncoded());
      TestServer server =
          TestServer.with("--auth", "--tls-cert=" + certificate, "--tls-key=" + key)
              .on(TestDatabase.create())
              .start();
      return new TlsServer(server, keys, certificate);
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The file's name has characters that mean something in a Quarkus setting. */
  private static Path pem(String label, byte[] bytes) throws IOException {
    return Files.writeString(
        FOLDER.resolve(label + ", ${x}.pem"),
        "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
            .formatted(label, Base64.getMimeEncoder().encodeToString(bytes)));
  }
}
