package clcs.solver.layers;

import clcs.solver.control.Control;
import clcs.solver.control.Journal;
import clcs.solver.control.Meter;
import clcs.solver.corridor.Corridor;
import clcs.solver.corridor.Grid;
import clcs.solver.corridor.Wavefront;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Bounds the answer through each site by a Lagrangian relaxation, so that many motifs do not need
 * exponentially many layers.
 *
 * <p>Drop the rule that each motif appears, and instead pay a path a reward for every jump that it
 * makes. An answer makes one jump for each motif, so its length is at most the best paid path less
 * the sum of the rewards, whatever they are. That takes one bit-parallel sweep each way, and no
 * layers. Each reward is the least that its motif costs alone, so the bound charges for all the
 * motifs at once, where the survey charged for one.
 */
final class Pricing implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SITE_WORK = 100;

  /** Keeps every sum of a prefix, a suffix and the rewards within an int. */
  private static final int LARGEST_VALUE = 1 << 29;

  private final int[] rewards;
  private final int allRewards;

  /** A path paid more than this has collected the rewards many times, so the bound says nothing. */
  private final int ceiling;

  private boolean farmed;

  /** For each site, the best paid path up to its end, and on from its end. */
  private final int[] upTo;

  private final int[] onFrom;
  private final Wavefront down;
  private final Wavefront up;

  /** How many sites each sweep has seen the near and the far end of. */
  private int entered;

  private int left;
  private boolean returning;

  private Pricing(Grid grid, Corridor corridor, Plan plan) {
    rewards = new int[plan.motifs.size()];
    int plainLength = corridor.plainLength();
    Arrays.fill(rewards, plainLength);
    for (Site site : plan.sites) {
      rewards[site.motif()] = Math.min(rewards[site.motif()], plainLength - site.best());
    }
    long sum = Arrays.stream(rewards).asLongStream().sum();
    farmed = plainLength + sum > LARGEST_VALUE;
    allRewards = farmed ? 0 : (int) sum;
    ceiling = (int) Math.min(LARGEST_VALUE, plainLength + 4 * sum);
    upTo = new int[plan.sites.size()];
    onFrom = new int[plan.sites.size()];
    down = Wavefront.downward(grid, corridor, 0, 0);
    up = Wavefront.upward(grid, corridor, grid.rows(), grid.columns());
  }

  /** Every motif must have a site. */
  static Pricing of(Grid grid, Corridor corridor, Plan plan) {
    Control control = grid.control();
    control.meter().begin(Meter.Stage.BOUNDING, grid.rows(), 2);
    try (Journal.Frame<Pricing> frame =
        control.journal().enter(Pricing.class, () -> new Pricing(grid, corridor, plan))) {
      Pricing pricing = frame.state();
      while (!pricing.farmed && !pricing.returning) {
        control.skipTo(pricing.stepDown(grid, plan) / 2);
        control.safepoint(SITE_WORK);
      }
      while (!pricing.farmed && pricing.left < plan.sites.size()) {
        control.skipTo(grid.rows() - pricing.stepUp(grid, plan) / 2);
        control.safepoint(SITE_WORK);
      }
      return pricing;
    }
  }

  /** False if the sweeps gave up, in which case no bound may be read. */
  boolean useful() {
    return !farmed;
  }

  int reward(int motif) {
    return rewards[motif];
  }

  /** The sum of the rewards. */
  int rewards() {
    return allRewards;
  }

  int upTo(int site) {
    return upTo[site];
  }

  /** No answer in the corridor is longer, if it has been paid this much by the end of a site. */
  int bound(int site, int paid) {
    return paid + onFrom[site] - allRewards;
  }

  /** No answer in the corridor that uses the site is longer. */
  int bound(int site) {
    return bound(site, upTo[site]);
  }

  /** No answer in the corridor is longer, because each must use a site of every motif. */
  int bound(Plan plan) {
    int[] best = new int[rewards.length];
    Arrays.fill(best, -1);
    for (int index = 0; index < upTo.length; index++) {
      int motif = plan.sites.get(index).motif();
      best[motif] = Math.max(best[motif], bound(index));
    }
    return Arrays.stream(best).min().orElseThrow();
  }

  /** Visits the next top or bottom of a site, and returns its row. */
  private int stepDown(Grid grid, Plan plan) {
    Site ending = plan.sites.get(left);
    if (entered < upTo.length && plan.sites.get(plan.byStart(entered)).top() < ending.bottom()) {
      int index = plan.byStart(entered++);
      Site site = plan.sites.get(index);
      upTo[index] = down.at(grid, site.top(), site.left());
      return site.top();
    }
    int start = upTo[left];
    for (int overlap = 0; overlap < plan.links.count(ending); overlap++) {
      int before = plan.links.before(ending, overlap);
      if (before != Links.NONE) {
        start = Math.max(start, upTo[before] - plan.links.shared(ending, overlap));
      }
    }
    upTo[left] = start + gain(plan, ending);
    farmed |= upTo[left] > ceiling;
    down.lift(grid, ending.bottom(), ending.right(), upTo[left]);
    if (++left == upTo.length) {
      returning = true;
      entered = 0;
      left = 0;
    }
    return ending.bottom();
  }

  private int stepUp(Grid grid, Plan plan) {
    int leaving = plan.byStart(upTo.length - 1 - left);
    Site starting = plan.sites.get(leaving);
    int index = upTo.length - 1 - entered;
    if (index < 0 || plan.sites.get(index).bottom() <= starting.top()) {
      up.lift(grid, starting.top(), starting.left(), onFrom[leaving] + gain(plan, starting));
      left++;
      return starting.top();
    }
    Site site = plan.sites.get(index);
    onFrom[index] = Math.max(onFrom[index], up.at(grid, site.bottom(), site.right()));
    for (int overlap = 0; overlap < plan.links.count(site); overlap++) {
      int before = plan.links.before(site, overlap);
      if (before != Links.NONE) {
        int chained = onFrom[index] + gain(plan, site) - plan.links.shared(site, overlap);
        onFrom[before] = Math.max(onFrom[before], chained);
      }
    }
    farmed |= onFrom[index] > ceiling;
    entered++;
    return site.bottom();
  }

  private int gain(Plan plan, Site site) {
    return plan.motifLength(site) + rewards[site.motif()];
  }
}
