package clcs.api;

import clcs.store.Tokens;
import clcs.wire.Refusal;
import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides who a caller is, for gRPC and HTTP alike. It fails with a Refusal. */
@Singleton
final class TokenIdentityProvider implements IdentityProvider<TokenAuthenticationRequest> {
  private static final String SCHEME = "Bearer ";
  private static final SecurityIdentity LOCAL = identity(Caller.LOCAL);

  private final ApiSettings settings;
  private final Tokens tokens;

  TokenIdentityProvider(ApiSettings settings, Tokens tokens) {
    this.settings = settings;
    this.tokens = tokens;
  }

  /** The request for an Authorization header. Without a bearer token, its token is empty. */
  static TokenAuthenticationRequest request(@Nullable String header) {
    String token =
        header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
            ? header.substring(SCHEME.length()).strip()
            : "";
    return new TokenAuthenticationRequest(new TokenCredential(token, "bearer"));
  }

  static Refusal tokenRequired() {
    return new Refusal(
        Refusal.Reason.TOKEN_REQUIRED,
        "This server needs a bearer token. Its operator makes one with `clcs token create`.");
  }

  static Refusal tokenInvalid() {
    return new Refusal(Refusal.Reason.TOKEN_INVALID, "The token is wrong or has been revoked.");
  }

  @Override
  public Class<TokenAuthenticationRequest> getRequestType() {
    return TokenAuthenticationRequest.class;
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      TokenAuthenticationRequest request, AuthenticationRequestContext context) {
    String token = request.getToken().getToken();
    if (!settings.enabled()) {
      String message = "This process is only a worker. Call one whose role is api or all.";
      return Uni.createFrom().failure(new Refusal(Refusal.Reason.WORKER_ONLY, message));
    }
    if (!settings.authenticated()
        || settings.ownToken().filter(own -> same(own, token)).isPresent()) {
      return Uni.createFrom().item(LOCAL);
    }
    if (token.isEmpty()) {
      return Uni.createFrom().failure(tokenRequired());
    }
    // Nothing is cached, so that a revoked token stops working at once on every replica.
    return context.runBlocking(
        () ->
            tokens
                .verify(token)
                .map(
                    found ->
                        identity(new Caller(found.owner(), found.admin(), Optional.of(found.id()))))
                .orElseThrow(TokenIdentityProvider::tokenInvalid));
  }

  private static boolean same(String secret, String guess) {
    return MessageDigest.isEqual(
        guess.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
  }

  private static SecurityIdentity identity(Caller caller) {
    return QuarkusSecurityIdentity.builder().setPrincipal(caller).build();
  }
}
