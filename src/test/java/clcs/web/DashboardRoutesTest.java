package clcs.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import clcs.wire.Refusal;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class DashboardRoutesTest {
  @Test
  void everyRouteRefusesAStrangerWhomThePathPolicyLetThrough() {
    SecurityIdentity stranger = QuarkusSecurityIdentity.builder().setAnonymous(true).build();
    DashboardRoutes routes = new DashboardRoutes(null, null, stranger, null);
    byte[] malformed = {'['};
    List<ThrowingCallable> calls =
        List.of(
            routes::caller,
            () -> routes.preview(malformed),
            () -> routes.patterns(malformed),
            () -> routes.submit(malformed),
            () -> routes.remarks("id", false));

    assertThat(Route.all())
        .filteredOn(route -> route.path().startsWith("/dashboard"))
        .hasSameSizeAs(calls);
    for (ThrowingCallable call : calls) {
      assertThatExceptionOfType(Refusal.class)
          .isThrownBy(call)
          .matches(refusal -> refusal.reason() == Refusal.Reason.TOKEN_REQUIRED);
    }
  }
}
