package clcs.formats.read;

import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_ANCHOR;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_EXCLUDE_SUBSTRING;
import static clcs.v1.ConstraintKind.CONSTRAINT_KIND_INCLUDE_SUBSTRING;
import static clcs.v1.PatternSyntax.PATTERN_SYNTAX_PROSITE;

import clcs.formats.Bases;
import clcs.formats.Note;
import clcs.formats.Printable;
import clcs.v1.Constraint;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Finds the patterns whose other strand matters in the inputs, though it was not asked for. */
final class OtherStrand {
  /** A pattern is looked for only where this many of its plain bases stand in the text. */
  private static final int SEED = 6;

  /** A note is not worth more steps than this, which only degenerate patterns can take. */
  private static final long MOST_STEPS = 50_000_000;

  private record Site(Constraint constraint, String forward, String reverse) {}

  private record Seeded(int index, int end) {}

  private long steps;

  private OtherStrand() {}

  /**
   * Notes required patterns that occur only as their reverse complement, and forbidden ones whose
   * reverse complement both inputs have.
   *
   * @param shortest shorter patterns are passed over, since they occur by chance
   */
  static void check(
      List<Constraint> constraints, String x, String y, int shortest, Consumer<Note> notes) {
    List<Site> required = new ArrayList<>();
    List<Site> forbidden = new ArrayList<>();
    for (Constraint constraint : constraints) {
      String text = constraint.getBothStrands() ? "" : constraint.getPattern().getText();
      String codes =
          constraint.getSyntax() == PATTERN_SYNTAX_PROSITE
              ? Prosite.asCodes(text).orElse("")
              : text;
      Site site = new Site(constraint, codes, Bases.reverseComplement(codes));
      if (codes.length() < shortest
          || Bases.firstStranger(codes) >= 0
          || codes.equalsIgnoreCase(site.reverse())) {
        continue;
      }
      if (constraint.getKind() == CONSTRAINT_KIND_EXCLUDE_SUBSTRING) {
        forbidden.add(site);
      } else if (constraint.getKind() == CONSTRAINT_KIND_ANCHOR
          || constraint.getKind() == CONSTRAINT_KIND_INCLUDE_SUBSTRING) {
        required.add(site);
      }
    }
    OtherStrand search = new OtherStrand();
    List<Site> reversed = search.select(search.select(required, false, x, false), false, y, false);
    reversed.removeAll(search.select(search.select(reversed, true, x, false), true, y, false));
    // A list that has both strands of a site needs no advice.
    List<String> listed = forbidden.stream().map(Site::forward).toList();
    forbidden.removeIf(site -> listed.contains(site.reverse()));
    List<Site> unforbidden = search.select(search.select(forbidden, true, x, true), true, y, true);
    if (search.steps <= MOST_STEPS) {
      say(reversed, "only on the other strand, as the reverse complement", notes);
      say(
          unforbidden,
          "on the other strand, as the reverse complement, which is not forbidden",
          notes);
    }
  }

  private static void say(List<Site> sites, String where, Consumer<Note> notes) {
    if (!sites.isEmpty()) {
      var first = sites.get(0).constraint().getPattern();
      String name =
          first.getName().isEmpty() ? "" : " (" + Printable.abbreviated(first.getName(), 40) + ")";
      String pattern = "'" + Printable.abbreviated(first.getText(), 40) + "'" + name;
      new Subject(
              sites.size() == 1
                  ? "The pattern " + pattern + " occurs"
                  : sites.size() + " patterns, such as " + pattern + ", occur",
              notes)
          .say(false, "To count both strands, use --both-strands.", where + ".");
    }
  }

  /** The sites of which one strand is in the text, or else those of which it is not. */
  private List<Site> select(List<Site> sites, boolean reverse, String text, boolean present) {
    BitSet found =
        find(sites.stream().map(site -> reverse ? site.reverse() : site.forward()).toList(), text);
    List<Site> selected = new ArrayList<>();
    for (int index = 0; index < sites.size(); index++) {
      if (found.get(index) == present) {
        selected.add(sites.get(index));
      }
    }
    return selected;
  }

  /** One pass over the text serves all the patterns that have a seed. */
  private BitSet find(List<String> patterns, String text) {
    BitSet found = new BitSet();
    int mask = (1 << (2 * SEED)) - 1;
    List<List<Seeded>> bySeed =
        new ArrayList<>(Collections.nCopies(patterns.isEmpty() ? 0 : mask + 1, List.of()));
    int sought = 0;
    for (int index = 0; index < patterns.size(); index++) {
      String pattern = patterns.get(index);
      int seed = 0;
      int run = 0;
      int end = 0;
      for (; end < pattern.length() && run < SEED; end++) {
        run = Bases.isPlain(pattern.charAt(end)) ? run + 1 : 0;
        seed = extended(seed, pattern.charAt(end)) & mask;
      }
      if (run == SEED) {
        List<Seeded> alike = new ArrayList<>(bySeed.get(seed));
        alike.add(new Seeded(index, end));
        bySeed.set(seed, alike);
        sought++;
      }
      for (int at = 0;
          run < SEED && at < text.length() && steps <= MOST_STEPS && !found.get(index);
          at++) {
        found.set(index, matches(pattern, text, at));
      }
    }
    for (int at = 0, seed = 0; at < text.length() && sought > 0 && steps <= MOST_STEPS; at++) {
      seed = extended(seed, text.charAt(at)) & mask;
      List<Seeded> alike = bySeed.get(seed);
      for (int place = 0; place < alike.size(); place++) {
        Seeded one = alike.get(place);
        if (!found.get(one.index())
            && matches(patterns.get(one.index()), text, at + 1 - one.end())) {
          found.set(one.index());
          sought--;
        }
      }
    }
    return found;
  }

  private static int extended(int seed, char base) {
    return (seed << 2) | (Integer.numberOfTrailingZeros(Bases.set(base)) & 3);
  }

  /** A run of N in the text shows no strand, so only its plain bases match. */
  private boolean matches(String pattern, String text, int start) {
    boolean matches = start >= 0 && start + pattern.length() <= text.length();
    for (int at = 0; matches && at < pattern.length(); at++, steps++) {
      char base = text.charAt(start + at);
      matches = Bases.isPlain(base) && (Bases.set(base) & Bases.set(pattern.charAt(at))) != 0;
    }
    return matches;
  }
}
