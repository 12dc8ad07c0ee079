package clcs.bench;

import clcs.solver.Problem;
import clcs.solver.Progress;
import clcs.solver.Solver;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Measurements that JMH does not make, and the tables' common format. */
final class Measure {
  private static final int HEAP_SAMPLES_PER_PHASE = 3;
  private static final double WARM_UP_MILLIS = 1_500;
  private static final Map<Problem, Double> FLOORS = new HashMap<>();
  private static final long FLOOR_CELLS = 30_000_000_000L;
  private static final double PAIRED_MILLIS = 8_000;

  /** The median of a dozen pairs strays by more than the cost that it measures. */
  private static final int FEWEST_PAIRS = 101;

  private Measure() {}

  static double millis(Runnable task) {
    long start = System.nanoTime();
    task.run();
    return (System.nanoTime() - start) / 1e6;
  }

  /**
   * The median milliseconds of a task, after it has run for some seconds to warm the JIT. A task of
   * seconds is its own warm-up.
   */
  static double warmMillis(Runnable task) {
    return warmMillis(millis(task), task);
  }

  /** The same, after a first run that took {@code first} milliseconds. */
  static double warmMillis(double first, Runnable task) {
    if (first > 2 * WARM_UP_MILLIS) {
      return first;
    }
    for (double spent = first; spent < WARM_UP_MILLIS; ) {
      spent += millis(task);
    }
    List<Double> times = new ArrayList<>();
    for (double spent = 0; times.size() < 3 || spent < WARM_UP_MILLIS / 2; ) {
      times.add(millis(task));
      spent += times.get(times.size() - 1);
    }
    return median(times.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The same for a solve with its witness, on two threads and with a listener. */
  static double warmMillis(Problem problem) {
    return warmMillis(() -> new Solver().threads(2).listener(new Watching()).solve(problem));
  }

  /** F, measured once for each pair. Every row takes as long, so some of a large grid's will do. */
  static double floorMillis(Problem problem) {
    return FLOORS.computeIfAbsent(
        new Problem(problem.x(), problem.y(), List.of()),
        pair -> {
          String x = Workloads.text(pair.x());
          int rows = (int) Math.min(x.length(), FLOOR_CELLS / Math.max(1, pair.y().length()));
          Problem sample = new Problem(x.substring(0, rows), Workloads.text(pair.y()), List.of());
          return warmMillis(() -> Floor.length(sample)) * x.length() / rows;
        });
  }

  static double median(double... values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** The most live heap that a solve adds, after full collections at points in every phase. */
  static double peakHeapMebibytes(Problem problem) {
    long before = liveHeap();
    long[] peak = {before};
    long[] lastRow = {-1};
    Progress.Listener sampler =
        progress -> {
          long interval = Math.max(1, progress.rowsTotal() / HEAP_SAMPLES_PER_PHASE);
          if (progress.rowsDone() != lastRow[0] && progress.rowsDone() % interval == 0) {
            peak[0] = Math.max(peak[0], liveHeap());
          }
          lastRow[0] = progress.rowsDone();
          return true;
        };
    new Solver().listener(sampler).solve(problem);
    return (peak[0] - before) / (double) (1 << 20);
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /** The median extra time with a listener, as a share, over pairs of solves in swapping order. */
  static double callbackCost(Problem problem, double solveMillis) {
    double[] ratios = new double[(int) Math.max(FEWEST_PAIRS, PAIRED_MILLIS / 2 / solveMillis)];
    Runnable silent = () -> new Solver().solve(problem);
    Runnable watched = () -> new Solver().listener(new Watching()).solve(problem);
    for (int pair = 0; pair < ratios.length; pair++) {
      double first = millis(pair % 2 == 0 ? silent : watched);
      double second = millis(pair % 2 == 0 ? watched : silent);
      ratios[pair] = pair % 2 == 0 ? second / first : first / second;
    }
    return median(ratios) - 1;
  }

  static String time(double millis) {
    return millis < 1_000 ? number(millis) + " ms" : number(millis / 1_000) + " s";
  }

  /** Three significant digits or the whole number. */
  static String number(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value);
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Two significant digits, however small. */
  static String ratio(double value) {
    return value < 10 ? String.format(Locale.ROOT, "%.2g", value) : count(Math.round(value));
  }

  /** Starts a Markdown table, under a line that says what it ran on. */
  static void header(String... columns) {
    int cores = Runtime.getRuntime().availableProcessors();
    System.out.printf("Java %s, %d cores, %s%n%n", Runtime.version(), cores, Solver.kernel());
    columns(columns);
  }

  static void columns(String... columns) {
    row((Object[]) columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(Object... cells) {
    Arrays.stream(cells).forEach(cell -> System.out.print("| " + cell + " "));
    System.out.println("|");
  }
}
