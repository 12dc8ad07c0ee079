package clcs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.postgresql.Driver;

class DatabaseAddressTest {
  @Test
  void takesTheLoginFromALibpqUrl() {
    DatabaseAddress address =
        DatabaseAddress.parse("postgres://ann:p%40ss+$x@db:6432/jobs", "u", "p");
    assertThat(address.user()).isEqualTo("ann");
    assertThat(address.password()).isEqualTo("p@ss+$x");
    assertThat(address).hasToString("postgresql://db:6432/jobs");
  }

  @Test
  void aUsersParametersWinAndAreNeverPrinted() {
    DatabaseAddress address =
        DatabaseAddress.parse(
            "jdbc:postgresql://db/jobs?socketTimeout=99&password=secret", "u", "p");
    assertThat(Driver.parseURL(address.url(), null)).containsEntry("socketTimeout", "99");
    assertThat(address.user()).isEqualTo("u");
    assertThat(address).hasToString("postgresql://db/jobs");
  }

  @Test
  void refusesOtherUrlsWithoutQuotingThem() {
    for (String url :
        new String[] {"mysql://ann:secret@db/jobs", "postgres://ann:sec/ret@db/jobs"}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> DatabaseAddress.parse(url, "u", "p"))
          .withMessageNotContaining("sec");
    }
  }
}
