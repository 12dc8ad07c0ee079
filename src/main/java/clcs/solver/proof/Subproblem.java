package clcs.solver.proof;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.corridor.Band;
import clcs.solver.corridor.Grid;
import clcs.solver.model.Pair;
import clcs.solver.model.Sites;
import clcs.solver.model.Spans;
import clcs.solver.pattern.Rule;
import clcs.solver.pattern.Strand;
import clcs.solver.pattern.Windows;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds best paid paths in one grid. It keeps what one sweep can hand on to the next, none of which
 * affects a result: the windows of the words, and the states and moves of the last relaxation.
 */
public final class Subproblem {
  public static final String SITES = "the places where the motifs could go";

  private static final int WORTH_A_THREAD = 100_000;

  private final Grid grid;
  private final boolean mirrored;
  private final Memory.Lease memory;
  private final Memory.Lease wordMemory;
  private final Windows inX;
  private final Windows inY;
  private final Map<Integer, List<Sites>> windows = new HashMap<>();

  /** Whether the required substrings are ordered, so that no two share a symbol. */
  private final boolean disjoint;

  private @Nullable Words words;
  private @Nullable Moves moves;
  private @Nullable Subproblem mirror;

  public Subproblem(Grid grid, List<Rule> rules, Memory.Lease memory) {
    this(grid, false, rules.stream().anyMatch(Rule::ordered), memory);
  }

  private Subproblem(Grid grid, boolean mirrored, boolean disjoint, Memory.Lease memory) {
    this.grid = grid;
    this.mirrored = mirrored;
    this.disjoint = disjoint;
    this.memory = memory;
    wordMemory = memory.share();
    Pair pair = grid.pair(mirrored).unfenced();
    inX = new Windows(pair, pair.x());
    inY = new Windows(pair, pair.y());
  }

  /** The same for both inputs back to front, and so for the reverses of the rules. */
  Subproblem mirror() {
    if (mirror == null) {
      mirror = new Subproblem(grid, true, disjoint, memory.share());
    }
    return mirror;
  }

  /** An anchor's occurrences, or the windows of each of a substring's words, or else strands. */
  public List<Sites> sites(Rule rule) {
    List<Sites> sites = rule.anchor() ? rule.occurrences() : windows.get(rule.index());
    if (sites == null) {
      List<Strand> strands =
          Words.fit(rule)
              ? Words.of(rule).stream().map(Strand::of).toList()
              : rule.pattern().strands();
      sites = strands.stream().map(this::windows).toList();
      memory.add(sites.stream().mapToLong(Sites::bytes).sum());
      windows.put(rule.index(), sites);
    }
    return sites;
  }

  private Sites windows(Strand strand) {
    Spans[] both = new Spans[2];
    long held = inX.bytes() + inY.bytes();
    if (grid.columns() < WORTH_A_THREAD) {
      both[0] = inX.of(strand);
      both[1] = inY.of(strand);
    } else {
      grid.control().both(() -> both[0] = inX.of(strand), () -> both[1] = inY.of(strand));
    }
    memory.add(inX.bytes() + inY.bytes() - held);
    grid.control().poll((long) grid.rows() * (1 + strand.positions().size() / 16));
    return new Sites(both[0], both[1]);
  }

  /** The best paid path that keeps to a restriction. It bounds nothing. */
  public Solution solve(Lagrangian lagrangian, Band band, Restriction restriction) {
    return sweep(new Sweep.Task(lagrangian, band, restriction, null, null));
  }

  Solution sweep(Sweep.Task task) {
    Relaxation relaxation = task.lagrangian().relaxation();
    Control control = grid.control();
    if (words == null || !words.relaxation.sameJumps(relaxation)) {
      words = new Words(relaxation, disjoint, this::sites, control, wordMemory);
    }
    if (moves == null || !moves.relaxation.sameStates(relaxation)) {
      moves = new Moves(relaxation, words.all.size());
    }
    return Sweep.run(task, grid, mirrored, words, moves, control);
  }

  int columns() {
    return grid.columns();
  }
}
