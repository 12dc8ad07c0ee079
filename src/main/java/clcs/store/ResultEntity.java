package clcs.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** One page of a job's result, as protobuf bytes. The rows of job_best are read as these too. */
@Entity
@Immutable
@Table(name = "job_result")
@IdClass(ResultEntity.Key.class)
class ResultEntity extends PanacheEntityBase {
  record Key(UUID jobId, int page) {}

  @Id UUID jobId;
  @Id int page;
  boolean last;
  byte[] result;
}
