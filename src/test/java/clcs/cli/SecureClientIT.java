package clcs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import clcs.testing.Cli;
import clcs.testing.Scratch;
import clcs.testing.TestServer;
import clcs.testing.TlsServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The command line against a server with tokens and TLS. */
class SecureClientIT {
  private static final Path FOLDER = Scratch.folder();
  private static final Path CERTIFICATE = TlsServer.shared().certificate();

  private final TestServer server = TlsServer.shared().server();
  private final String token = server.createToken("lab");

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

  private Cli list() {
    return clcs("list", "--tls-ca", CERTIFICATE);
  }

  private Cli clcs(Object... args) {
    return Cli.clcs(args).env("CLCS_SERVER", server.address());
  }
}
