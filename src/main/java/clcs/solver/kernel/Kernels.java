package clcs.solver.kernel;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Picks the kernel. Vector code is a hundred times slower than scalar code until the JIT has
 * compiled it, so solves get the scalar twin until a warm-up has seen the vector kernel run fast.
 */
public final class Kernels {
  private static final String MODULE = "jdk.incubator.vector";
  private static final boolean MODULE_PRESENT = ModuleLayer.boot().findModule(MODULE).isPresent();
  private static final long WORTH_WARMING = 1_000_000_000;
  private static final AtomicLong EXPECTED = new AtomicLong();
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

  /**
   * Hears of work that is about to go to a kernel, in scalar nanoseconds roughly. Once this JVM has
   * had enough of it to repay the compiling, the warm-up starts on another thread.
   */
  public static void expect(long work) {
    if (MODULE_PRESENT && EXPECTED.addAndGet(work) > WORTH_WARMING && !WARMING.getAndSet(true)) {
      Thread thread = new Thread(Kernels::warmUp, "clcs-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }
}
