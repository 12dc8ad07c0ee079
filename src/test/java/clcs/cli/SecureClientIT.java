package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import clcs.testing.Cli;
import clcs.testing.Scratch;
import clcs.testing.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The command line against a server with tokens and TLS. */
class SecureClientIT {
  private static final Path FOLDER = Scratch.folder();
  private static final Path CERTIFICATE = FOLDER.resolve("cert.pem");

  private static TestServer server;
  private static String token;

  @BeforeAll
  static void serve() {
    assumeTrue(Cli.isInstalled("openssl"), "openssl is not installed");
    Path key = FOLDER.resolve("key.pem");
    Cli.program("openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-days", "2")
        .with("-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1")
        .with("-keyout", key, "-out", CERTIFICATE)
        .run()
        .exited(0);
    server = TestServer.start("--auth", "--tls-cert", "" + CERTIFICATE, "--tls-key", "" + key);
    token = server.createToken("lab");
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
    }
  }

  @Test
  void aJobMakesTheRoundTripWithTheTokenFromAVariableAFileOrAFlag() throws IOException {
    Cli submit = clcs("submit").with(Arguments.TINY).env("CLCS_TLS_CA", CERTIFICATE);
    assertThat(submit.env("CLCS_TOKEN", token).run().exited(0).out()).contains("XYZ");
    Path file = Files.writeString(FOLDER.resolve("token"), token + "\r\n");
    assertThat(list().with("--token-file", file).env("CLCS_TOKEN", "stale").run().exited(0).out())
        .contains("succeeded");
    list().with("--token", token).run().exited(0);
  }

  @Test
  void aMissingOrWrongTokenIsRefusedAndNeverShown() {
    list().run().refused("CLCS_TOKEN");
    for (String wrong : new String[] {"clcs_wrong", "two words"}) {
      assertThat(list().with("--token", wrong).run().exited(2).err())
          .contains("token")
          .doesNotContain(wrong);
    }
  }

  @Test
  void eachMistakeAboutTlsSaysWhichFlagMendsIt() {
    assertThat(clcs("watch", "id").run().exited(3).err()).contains("needs --tls");
    assertThat(clcs("watch", "id", "--tls").run().exited(3).err()).contains("--tls-ca");
    String plain = TestServer.shared().address();
    assertThat(clcs("list", "--tls", "--server", plain).run().exited(3).err()).contains("uses TLS");
    clcs("list", "--tls-ca", "pom.xml").run().refused("pom.xml", "PEM");
  }

  private static Cli list() {
    return clcs("list", "--tls-ca", CERTIFICATE);
  }

  private static Cli clcs(Object... args) {
    return Cli.clcs(args).env("CLCS_SERVER", server.address());
  }
}
