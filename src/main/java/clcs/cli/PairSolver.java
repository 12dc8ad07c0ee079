package clcs.cli;

import clcs.formats.write.PairOutcome;
import clcs.solver.SolverException;
import clcs.v1.Result;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.IntStream;

/**
 * Solves the pairs of --all-pairs in this process, some on each thread, and reports them in order.
 */
final class PairSolver {
  /** Solves one record of X against the partners from one index up to another. */
  interface Blocks {
    List<PairOutcome> solve(int x, int from, int to);

    /** A block is cheapest if it ends at a multiple of this. */
    default int grain() {
      return 1;
    }
  }

  /** So many blocks for each thread may be solved ahead of a slow one whose rows come first. */
  private static final int LOOKAHEAD = 16;

  /** Long enough to repay handing a block to a thread, and too short to hold back any row. */
  private static final long BLOCK_NANOS = Duration.ofMillis(10).toNanos();

  /** Bounds the memory of the outcomes that wait to be printed. */
  private static final int LARGEST_BLOCK = 4096;

  private final LocalSolver solver;
  private final Pairs pairs;
  private final int workers;
  private final ReadWriteLock memory = new ReentrantReadWriteLock(true);

  /** It follows the pace of the last block, so slow pairs go one at a time. */
  private volatile int blockSize = 1;

  PairSolver(LocalSolver solver, Pairs pairs) {
    this.solver = solver;
    this.pairs = pairs;
    this.workers = (int) Math.min(solver.threads(), pairs.count());
  }

  void solveAll(PairReport report) {
    Blocks blocks = blocks();
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    Queue<CompletableFuture<List<PairOutcome>>> pending = new ArrayDeque<>();
    try {
      int partners = pairs.partners().size();
      for (int x = 0; x < pairs.firsts().size(); x++) {
        int from = pairs.firstPartner(x);
        while (from < partners) {
          long grains = ((long) from + blockSize + blocks.grain() - 1) / blocks.grain();
          int to = (int) Math.min(grains * blocks.grain(), partners);
          pending.add(start(blocks, x, from, to, pool));
          from = to;
          while (!pending.isEmpty()
              && (pending.element().isDone() || pending.size() > LOOKAHEAD * workers)) {
            report.add(pending.remove().join());
          }
        }
      }
      pending.forEach(block -> report.add(block.join()));
    } finally {
      pool.shutdownNow();
    }
  }

  private CompletableFuture<List<PairOutcome>> start(
      Blocks blocks, int x, int from, int to, ExecutorService pool) {
    return CompletableFuture.supplyAsync(
        () -> {
          long start = System.nanoTime();
          List<PairOutcome> outcomes = blocks.solve(x, from, to);
          long fitting = BLOCK_NANOS * (to - from) / Math.max(1, System.nanoTime() - start);
          // One quick pair says little about the next ones, so blocks grow by steps.
          blockSize = (int) Math.max(1, Math.min(fitting, Math.min(2 * blockSize, LARGEST_BLOCK)));
          return outcomes;
        },
        pool);
  }

  /** The quickest way that suits these pairs. All give the same outcomes. */
  Blocks blocks() {
    ShortRecords records = ShortRecords.of(pairs, solver).orElse(null);
    if (records == null) {
      return this::fromScratch;
    }
    Blocks solved =
        (x, from, to) ->
            IntStream.range(from, to)
                .mapToObj(y -> outcome(records.inputs(x, y), records.pose(x, y)))
                .toList();
    return UntracedPairs.of(solver, records, solved).orElse(solved);
  }

  List<PairOutcome> fromScratch(int x, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(y -> pairs.problem(pairs.pair(x, y)))
        .map(problem -> outcome(new PairOutcome.Inputs(problem), solver.pose(problem)))
        .toList();
  }

  /** A pair that its share of the memory cannot hold is solved again, alone and with all of it. */
  private PairOutcome outcome(PairOutcome.Inputs inputs, LocalSolver.Posed problem) {
    try {
      return inputs.decided(
          "",
          holding(memory.readLock(), workers, problem)
              .or(() -> holding(memory.writeLock(), 1, problem))
              .orElseThrow());
    } catch (SolverException e) {
      return inputs.failed("", Words.stopped(e));
    }
  }

  private Optional<Result> holding(Lock lock, int sharers, LocalSolver.Posed problem) {
    lock.lock();
    try {
      return solver.solve(problem, sharers);
    } finally {
      lock.unlock();
    }
  }
}
