package clcs.web;

import clcs.heap.Heap;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;

/** The heap that the current HTTP request has reserved, until it has been answered. */
@RequestScoped
class RequestMemory {
  private final Heap.Lease lease;

  RequestMemory(Heap heap) {
    lease = heap.lease();
  }

  /** Adds memory that is about to be allocated, or throws a Refusal. */
  void reserve(long bytes) {
    lease.reserve(bytes);
  }

  /** Gives back all but this much. */
  void shrinkTo(long bytes) {
    lease.shrinkTo(bytes);
  }

  @PreDestroy
  void release() {
    lease.close();
  }
}
