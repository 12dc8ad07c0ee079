package clcs.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;

/** A bearer token, of which only a hash is kept. */
@Entity
@Table(name = "token")
class TokenEntity extends PanacheEntityBase {
  @Id String id;
  byte[] hash;
  String owner;
  boolean admin;
  @Generated Instant createTime;
  @Nullable Instant revokeTime;

  Tokens.Token toRecord() {
    return new Tokens.Token(id, owner, admin, createTime, revokeTime != null);
  }
}
