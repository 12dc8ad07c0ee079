package clcs.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SitePolicyTest {
  @ParameterizedTest
  @CsvSource({
    "localhost:8080, true",
    "127.0.0.1, true",
    "192.0.2.7:8080, true",
    "[::1]:8080, true",
    "LAB.example:443, true",
    "other.example:8080, false",
    "lab.example.other.example, false",
    "localhost.other.example, false",
    "127.0.0.1.other.example, false",
    "'', false"
  })
  void onlyAddressesAndKnownNamesAreAnswered(String host, boolean answered) {
    SitePolicy policy = new SitePolicy(Set.of("lab.example"), false);

    assertThat(catchThrowable(() -> policy.checkHost(host)) == null).isEqualTo(answered);
  }

  @ParameterizedTest
  @CsvSource({
    ",, true",
    "http://lab.example:8080,, true",
    "https://lab.example:8080,, true",
    "https://proxy.example, same-origin, true",
    ", none, true",
    "http://lab.example:8081,, false",
    "http://lab.example:8080.other.example,, false",
    "null,, false",
    ", same-site, false",
    "http://lab.example:8080, cross-site, false"
  })
  void onlyTheServersOwnPagesAndProgramsMayCall(String origin, String fetchSite, boolean allowed) {
    Throwable refusal =
        catchThrowable(() -> SitePolicy.checkSite("lab.example:8080", origin, fetchSite));

    assertThat(refusal == null).isEqualTo(allowed);
  }
}
