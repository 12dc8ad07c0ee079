package clcs.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The optimum by trying every site for every anchor, and every common subsequence that those allow.
 * Patterns become regular expressions here, so it shares nothing with the solver. For DNA alone.
 */
final class BruteForce {
  private static final String CODES = "ACGTRYSWKMBDHVN";
  private static final String COMPLEMENTS = "TGCAYRSWMKVHDBN";
  private static final List<String> BASES =
      List.of("A C G T AG CT CG AT GT AC CGT AGT ACT ACG ACGT".split(" "));

  private final Problem problem;
  private final String x;
  private final String y;
  private final List<Constraint> anchors;
  private final List<Constraint> others;
  private final List<List<Pattern>> strands;
  private final List<Constraint.Intervals> chosen = new ArrayList<>();
  private int best = -1;

  private BruteForce(Problem problem) {
    this.problem = problem;
    x = text(problem.x());
    y = text(problem.y());
    anchors = problem.constraints().stream().filter(Constraint::anchored).toList();
    others = problem.constraints().stream().filter(c -> !c.anchored()).toList();
    strands = others.stream().map(BruteForce::strands).toList();
  }

  /** The highest score, which without weights is the length; or null if there is no answer. */
  static Integer score(Problem problem) {
    BruteForce search = new BruteForce(problem);
    search.chooseSites(0, 0);
    return search.best < 0 ? null : search.best;
  }

  private void chooseSites(int next, int worth) {
    if (next == anchors.size()) {
      extend("", 0, 0, worth);
      return;
    }
    Constraint anchor = anchors.get(next);
    if (anchor.weight().isPresent()) {
      chooseSites(next + 1, worth);
    }
    for (Constraint.Intervals site : sites(anchor)) {
      if (chosen.stream().allMatch(earlier -> compatible(earlier, site))) {
        chosen.add(site);
        chooseSites(next + 1, worth + anchor.weight().orElse(0));
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  private boolean compatible(Constraint.Intervals earlier, Constraint.Intervals later) {
    if (problem.ordered()) {
      return earlier.xEnd() <= later.xStart() && earlier.yEnd() <= later.yStart();
    }
    return corners(earlier).stream()
        .allMatch(a -> corners(later).stream().allMatch(b -> (a[0] - b[0]) * (a[1] - b[1]) >= 0));
  }

  private static List<int[]> corners(Constraint.Intervals site) {
    return List.of(new int[] {site.xStart(), site.yStart()}, new int[] {site.xEnd(), site.yEnd()});
  }

  private List<Constraint.Intervals> sites(Constraint anchor) {
    List<Constraint.Intervals> sites = new ArrayList<>(anchor.intervals().stream().toList());
    for (Pattern strand : sites.isEmpty() ? strands(anchor) : List.<Pattern>of()) {
      List<int[]> inY = occurrences(strand, y);
      for (int[] u : occurrences(strand, x)) {
        inY.forEach(v -> sites.add(new Constraint.Intervals(u[0], u[1], v[0], v[1])));
      }
    }
    return sites;
  }

  private List<int[]> occurrences(Pattern strand, String input) {
    List<int[]> found = new ArrayList<>();
    for (int start = 0; start < input.length(); start++) {
      for (int end = start + 1; end <= Math.min(input.length(), start + 6); end++) {
        if (anyReadingMatches(strand, input.toCharArray(), start, start, end)) {
          found.add(new int[] {start, end});
        }
      }
    }
    return found;
  }

  private boolean anyReadingMatches(Pattern strand, char[] input, int start, int at, int end) {
    if (at == end) {
      return strand
          .matcher(new String(input))
          .region(start, end)
          .useAnchoringBounds(false)
          .matches();
    }
    char letter = input[at];
    boolean matches = false;
    for (char base : readings(letter).toCharArray()) {
      input[at] = base;
      matches = matches || anyReadingMatches(strand, input, start, at + 1, end);
    }
    input[at] = letter;
    return matches;
  }

  private String readings(char letter) {
    return problem.ambiguity() == Problem.Ambiguity.NONE
        ? "" + letter
        : BASES.get(CODES.indexOf(letter));
  }

  /** Visits each common subsequence that begins with {@code z} once, by its earliest witness. */
  private void extend(String z, int row, int column, int worth) {
    int met = worthOf(z, 0, 0);
    best = met < 0 ? best : Math.max(best, z.length() + worth + met);
    for (int code = 0; code < CODES.length(); code++) {
      char symbol = CODES.charAt(code);
      search:
      for (int i = row; i < x.length(); i++) {
        for (int j = column; j < y.length() && readings(x.charAt(i)).indexOf(symbol) >= 0; j++) {
          if (readings(y.charAt(j)).indexOf(symbol) >= 0 && allowed(i, j)) {
            extend(z + symbol, i + 1, j + 1, worth);
            break search;
          }
        }
      }
    }
  }

  private boolean allowed(int i, int j) {
    return chosen.stream()
        .allMatch(
            site ->
                (i < site.xStart()) == (j < site.yStart())
                    && (i < site.xEnd()) == (j < site.yEnd()));
  }

  /** The weights that z earns from this constraint on, or a negative number if it is not valid. */
  private int worthOf(String z, int next, int from) {
    if (next == others.size()) {
      return 0;
    }
    Constraint constraint = others.get(next);
    boolean chained = problem.ordered() && constraint.kind() == Constraint.Kind.INCLUDE_SUBSTRING;
    int end = firstEnd(strands.get(next), z, chained ? from : 0);
    int invalid = Integer.MIN_VALUE / 2;
    if (!constraint.kind().required()) {
      return end < 0 ? worthOf(z, next + 1, from) : invalid;
    }
    return Math.max(
        end < 0
            ? invalid
            : constraint.weight().orElse(0) + worthOf(z, next + 1, chained ? end : from),
        constraint.weight().isEmpty() ? invalid : worthOf(z, next + 1, from));
  }

  private static int firstEnd(List<Pattern> strands, String z, int from) {
    List<Matcher> matchers =
        strands.stream().map(p -> p.matcher(z).useAnchoringBounds(false)).toList();
    for (int end = from + 1; end <= z.length(); end++) {
      for (Matcher matcher : matchers) {
        if (matcher.region(from, end).find()) {
          return end;
        }
      }
    }
    return -1;
  }

  private static List<Pattern> strands(Constraint constraint) {
    String written = text(constraint.pattern());
    List<String> parts = new ArrayList<>();
    if (constraint.syntax() == Constraint.Syntax.PROSITE) {
      parts.addAll(List.of(written.replace("<", "<-").replaceAll(">$", "->").split("-")));
    } else {
      for (int at = 0; at < written.length(); at++) {
        char code = written.charAt(at);
        boolean literal = constraint.syntax() == Constraint.Syntax.LITERAL;
        parts.add(literal ? "" + code : "[" + BASES.get(CODES.indexOf(code)) + "]");
      }
    }
    String gap = constraint.kind().contiguous() ? "" : ".*";
    StringBuilder forward = new StringBuilder();
    StringBuilder reverse = new StringBuilder();
    for (String part : parts) {
      forward.append(regex(part, "^", "\\z")).append(gap);
      StringBuilder complement = new StringBuilder();
      part.chars()
          .forEach(
              c ->
                  complement.append(
                      CODES.indexOf(c) < 0 ? (char) c : COMPLEMENTS.charAt(CODES.indexOf(c))));
      reverse.insert(0, regex(complement.toString(), "\\z", "^") + gap);
    }
    return (constraint.bothStrands() ? List.of(forward, reverse) : List.of(forward))
        .stream().map(regex -> Pattern.compile(regex.toString())).toList();
  }

  private static String regex(String part, String start, String end) {
    if (part.endsWith(">]")) {
      return "(?:" + part.replace(">", "") + "|" + end + ")";
    }
    return Map.of("<", start, ">", end)
        .getOrDefault(
            part,
            part.replace('x', '.')
                .replace("{", "[^")
                .replace('}', ']')
                .replace('(', '{')
                .replace(')', '}'));
  }

  private static String text(Sequence sequence) {
    return ((Sequence.Text) sequence).value();
  }
}
