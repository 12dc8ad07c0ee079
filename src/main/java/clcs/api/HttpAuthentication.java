package clcs.api;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/**
 * Reads a bearer token from an HTTP request. No cookie counts, so other sites cannot borrow one. A
 * failure has a Refusal as its cause.
 */
@Singleton
final class HttpAuthentication implements HttpAuthenticationMechanism {
  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext context, IdentityProviderManager identities) {
    return identities
        .authenticate(TokenIdentityProvider.request(context.request().getHeader("Authorization")))
        .onFailure()
        .transform(failure -> new AuthenticationFailedException(Failures.refusal(failure)));
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext context) {
    return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
  }
}
