package clcs.solver.proof;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import clcs.solver.corridor.Band;
import clcs.solver.corridor.Grid;
import clcs.solver.model.Pair;
import clcs.solver.model.Sites;
import clcs.solver.pattern.Finder;
import clcs.solver.pattern.Rule;
import clcs.solver.pattern.Strand;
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

  private final Grid grid;
  private final boolean mirrored;
  private final Memory.Lease memory;
  private final Memory.Lease wordMemory;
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
      Pair pair = grid.pair(mirrored).unfenced();
      List<Strand> strands =
          Words.fit(rule)
              ? Words.of(rule).stream().map(Strand::of).toList()
              : rule.pattern().strands();
      sites = strands.stream().map(strand -> Finder.windows(strand, pair, grid.control())).toList();
      memory.add(sites.stream().mapToLong(Sites::bytes).sum());
      windows.put(rule.index(), sites);
    }
    return sites;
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
