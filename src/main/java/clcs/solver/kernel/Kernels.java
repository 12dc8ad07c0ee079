package clcs.solver.kernel;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Picks the kernel. Vector code is a hundred times slower than scalar code until the JIT has
 * compiled it, so solves get the scalar twin until a warm-up has seen the vector kernel run fast.
 */
public final class Kernels {
  private static final String MODULE = "jdk.incubator.vector";
  private static final boolean MODULE_PRESENT = ModuleLayer.boot().findModule(MODULE).isPresent();
  private static final AtomicBoolean WARMING = new AtomicBoolean();
  private static volatile Kernel current = ScalarKernel.INSTANCE;

  private Kernels() {}

  /** The fastest kernel at this moment. */
  public static Kernel current() {
    return current;
  }

  /** The vector kernel, warm or not, if this JVM and processor have one. */
  public static Optional<Kernel> vector() {
    return MODULE_PRESENT
        ? Optional.<Kernel>of(new VectorKernel()).filter(kernel -> kernel.stripes() > 1)
        : Optional.empty();
  }

  /** Says which kernel a warm JVM uses, and why if it is the scalar one. */
  public static String describe() {
    if (!MODULE_PRESENT) {
      return "scalar (start Java with --add-modules=" + MODULE + " for the vector kernel)";
    }
    return vector()
        .map(kernel -> "vector (" + Long.SIZE * kernel.stripes() + "-bit)")
        .orElse("scalar (this processor has no vector registers)");
  }

  /** Returns once the vector kernel is in use, or is known to be of no use. */
  public static synchronized void warmUp() {
    WARMING.set(true);
    if (current.stripes() == 1) {
      vector().filter(WarmUp::becomesFast).ifPresent(kernel -> current = kernel);
    }
  }

  /** Starts {@link #warmUp} on another thread, the first time that it is called. */
  public static void warmUpInBackground() {
    if (MODULE_PRESENT && !WARMING.getAndSet(true)) {
      Thread thread = new Thread(Kernels::warmUp, "clcs-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }
}
