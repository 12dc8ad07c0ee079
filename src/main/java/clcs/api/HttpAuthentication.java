package clcs.api;

import clcs.wire.Refusal;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.util.JsonFormat;
import com.google.rpc.ErrorInfo;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/**
 * Reads a bearer token from an HTTP request. No cookie counts, so other sites cannot borrow one.
 */
@Singleton
final class HttpAuthentication implements HttpAuthenticationMechanism {
  private static final String REFUSAL = Refusal.class.getName();
  private static final JsonFormat.Printer JSON =
      JsonFormat.printer()
          .usingTypeRegistry(
              JsonFormat.TypeRegistry.newBuilder().add(ErrorInfo.getDescriptor()).build());

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext context, IdentityProviderManager identities) {
    return identities
        .authenticate(TokenIdentityProvider.request(context.request().getHeader("Authorization")))
        .onFailure()
        .transform(
            failure -> {
              context.put(REFUSAL, Failures.refusal(failure));
              return new AuthenticationFailedException(failure);
            });
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext context) {
    int status =
        switch (refusal(context).reason().code()) {
          case UNAUTHENTICATED -> 401;
          case UNAVAILABLE -> 503;
          default -> 500;
        };
    return Uni.createFrom().item(new ChallengeData(status, "WWW-Authenticate", "Bearer"));
  }

  /** Adds the body that every other error of the HTTP routes has. */
  @Override
  public Uni<Boolean> sendChallenge(RoutingContext context) {
    return HttpAuthenticationMechanism.super
        .sendChallenge(context)
        .invoke(
            () ->
                context
                    .response()
                    .putHeader("Content-Type", "application/json")
                    .end(json(refusal(context))));
  }

  private static Refusal refusal(RoutingContext context) {
    return context.get(REFUSAL, TokenIdentityProvider.tokenRequired());
  }

  private static String json(Refusal refusal) {
    try {
      return JSON.print(refusal.toStatus());
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalStateException("A refusal has a detail of an unknown type.", e);
    }
  }
}
