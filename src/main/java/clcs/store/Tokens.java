package clcs.store;

import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Bearer tokens, of the form {@code clcs_ID_SECRET}. A secret has 256 random bits, which no search
 * can find from its hash, so the hash need not be a slow one.
 */
@Singleton
public final class Tokens {
  private static final Pattern FORM = Pattern.compile("clcs_([0-9a-f]{12})_[0-9a-f]{64}");

  /** What is known of a token, which is not its secret. */
  public record Token(String id, String owner, boolean admin, Instant created, boolean revoked) {}

  private final Database database;

  Tokens(Database database) {
    this.database = database;
  }

  /** Some random bytes, in hexadecimal. */
  public static String secret(int bytes) {
    byte[] secret = new byte[bytes];
    new SecureRandom().nextBytes(secret);
    return HexFormat.of().formatHex(secret);
  }

  /** Makes a token. This is the only time that it can be read. */
  public String create(String owner, boolean admin) {
    TokenEntity token = new TokenEntity();
    token.id = secret(6);
    token.owner = owner;
    token.admin = admin;
    String text = "clcs_" + token.id + "_" + secret(32);
    token.hash = hash(text);
    return database.transaction(
        () -> {
          token.persistAndFlush();
          return text;
        });
  }

  /** The token that a caller presented, if it is genuine and not revoked. */
  public Optional<Token> verify(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    return database
        .find(TokenEntity.class, form.group(1))
        .filter(token -> MessageDigest.isEqual(token.hash, hash(text)) && token.revokeTime == null)
        .map(TokenEntity::toRecord);
  }

  /** Every token, oldest first. */
  public List<Token> list() {
    return database
        .transaction(() -> TokenEntity.<TokenEntity>listAll(Sort.by("createTime")))
        .stream()
        .map(TokenEntity::toRecord)
        .toList();
  }

  /** Those of the ids whose tokens are revoked. */
  public List<String> revoked(Set<String> ids) {
    if (ids.isEmpty()) {
      return List.of();
    }
    return database
        .transaction(
            () -> TokenEntity.<TokenEntity>list("id in ?1 and revokeTime is not null", ids))
        .stream()
        .map(token -> token.id)
        .toList();
  }

  /** Revokes a token, and says whether there is one with this id. */
  public boolean revoke(String id) {
    String change = "revokeTime = coalesce(revokeTime, instant) where id = ?1";
    return database.transaction(() -> TokenEntity.update(change, id)) > 0;
  }

  private static byte[] hash(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256.", e);
    }
  }
}
