package clcs.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** The solver's last saved state for an unfinished job. */
@Entity
@Immutable
@Table(name = "job_checkpoint")
class CheckpointEntity extends PanacheEntityBase {
  @Id UUID jobId;
  byte[] state;
}
