package clcs.api;

import clcs.v1.Job;
import io.quarkus.security.identity.SecurityIdentity;
import java.security.Principal;
import java.util.Optional;

/**
 * Who is calling. A caller sees its owner's jobs, and an admin sees everyone's.
 *
 * @param tokenId the stored token that the caller presented, if one was needed
 */
public record Caller(String owner, boolean admin, Optional<String> tokenId) implements Principal {
  /** Everyone, when authentication is off. */
  static final Caller LOCAL = new Caller("", true, Optional.empty());

  /** The caller behind an authenticated request. */
  public static Caller of(SecurityIdentity identity) {
    if (identity.getPrincipal() instanceof Caller caller) {
      return caller;
    }
    throw TokenIdentityProvider.tokenRequired();
  }

  @Override
  public String getName() {
    return owner;
  }

  boolean sees(Job job) {
    return admin || job.getOwner().equals(owner);
  }

  /** The one owner whose jobs this caller sees, or empty for all. */
  Optional<String> scope() {
    return admin ? Optional.empty() : Optional.of(owner);
  }
}
