package clcs.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A job's problem, as protobuf bytes: PostgreSQL's text cannot hold NUL. */
@Entity
@Immutable
@Table(name = "job_problem")
class ProblemEntity extends PanacheEntityBase {
  @Id UUID jobId;
  byte[] problem;
}
