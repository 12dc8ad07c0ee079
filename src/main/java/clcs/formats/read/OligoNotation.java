package clcs.formats.read;

import clcs.formats.Bases;
import clcs.formats.Printable;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes from one oligo or site what suppliers and catalogues write around its bases: labels,
 * modifications, 5' and 3', and cut marks. What is left out is named, and what might stand for a
 * base is never left out.
 */
final class OligoNotation {
  /** In anything shorter, a star or a plus is likelier a wildcard than a modification. */
  private static final int SHORTEST_OLIGO = 13;

  /** Dyes and quenchers hang beside the strand, so the bases on either side stay neighbours. */
  private static final String DYES =
      "FAM|FITC|HEX|VIC|TET|JOE|ROX|NED|PET|ABY|JUN|YAK|TAMRA|TAM|Cy ?\\d(?:\\.5)?|Texas ?Red"
          + "|(?:ATTO|Quasar|Alexa(?: ?Fluor)?|CAL ?Fluor ?[a-z]+)[- ]?\\d+N?|Yakima ?Yellow"
          + "|MGB(?:[-/ ]?(?:NFQ|EQ))?|NFQ|BHQ(?:[-_ ]?[0-3](?!'))?|BBQ(?:-?650)?|QSY\\d*|DAB(?:CYL)?"
          + "|Eclipse|ZEN|TAO|IA?Bk?[FR]Q|Iowa ?Black(?: ?[FR]Q)?|Biotin(?:-?TEG)?|Bio|Btn|DIG";

  private static final String CAPS =
      "Phos(?:phate)?|PO4|NH2|OH|Invd?dT|ddC|(?:Spacer ?|Sp)C3|C3 ?Spacer";
  private static final String LABEL = "(?i:(?:5?6-?|[35i])?(?:" + DYES + "|" + CAPS + "))";
  private static final Pattern KNOWN = Pattern.compile(LABEL);
  private static final Pattern DYE = Pattern.compile("(?i)(?:5?6-?|[35i])?(?:" + DYES + ")");

  /** IDT's slashes, others' brackets, and a known label alone or run into the bases. */
  private static final Pattern MODIFICATION =
      Pattern.compile(
          "[- ]?(?:[\\[({](?<bracketed>[^\\[\\](){}]{1,40})[\\])}]|/(?<slashed>[^/()\\[\\]\\h]{1,30})/"
              + ("|/?(?<![A-Za-z\\d])(?<bare>" + LABEL + ")(?![A-Za-z\\d])/?")
              + "|(?<joined>^(?:p|FAM)(?=[ACGTU]{10})|(?<=[ACGTU]{10})(?:MGB|TAMRA)$))-?");

  private static final Pattern MODIFIED_BASE =
      Pattern.compile(
          "(?:[+mrdf]|.*(?:[-_\\da-z]d|Fluor|AmMC\\d|MOEr|2F|deoxy|[Mm]e-?r?))([ACGTU])|d([ACGTU])-.+");
  private static final Pattern INOSINE =
      Pattern.compile("[35i]?(?:deoxy|[dr])?I|(?i:ino(?:sine)?)");
  private static final Pattern UNKNOWN_END =
      Pattern.compile("^[\\w.]{1,20}-(?=(?i:[ACGTUN]{10}))|(?<=(?i:[ACGTUN]{10}))-[\\w.]{1,20}$");
  private static final Pattern SUGAR = Pattern.compile("(?<![a-z])[rmdf](?=[ACGTUN])");
  private static final Pattern SUGARS = Pattern.compile("(?:[rmdf][ACGTU][* ]?){2}|[/*+]");
  private static final Pattern ENDS =
      Pattern.compile("([53])'?[-.… ]*+([^53]*?[^-.… 53])[-.… ]*+([53])'?");
  private static final Pattern ONE_END =
      Pattern.compile("^5(?:'[-.… ]*+|-?(?=[A-Za-z]{10}))|[- ]?3'$|(?<=[A-Za-z]{10})-3$");
  private static final Pattern OFFSETS = Pattern.compile(" ?\\(-?\\d+/-?\\d+\\)");

  /** Holds the place of a modification that may be left out only at an end. */
  private static final String DOUBTFUL = "\1";

  private static final Pattern INSIDE =
      Pattern.compile("[A-Za-z][^A-Za-z" + DOUBTFUL + "]*+" + DOUBTFUL + "[^A-Za-z]*+[A-Za-z]");

  private final Subject subject;
  private final Set<String> leftOut = new LinkedHashSet<>();
  private String doubtful = "";

  private OligoNotation(Subject subject) {
    this.subject = subject;
  }

  /**
   * The text without its notation, from 5' to 3'. What is not understood stays in it.
   *
   * @param codes whether N will stand for any base
   */
  static String bare(String text, Subject subject, boolean codes) {
    OligoNotation oligo = new OligoNotation(subject);
    if (text.length() > TypedPattern.LONGEST_SYNTHETIC) {
      return oligo.withoutEnds(text);
    }
    String bare = oligo.withoutEnds(oligo.withoutMarks(oligo.withoutLabels(text), text));
    bare = UNKNOWN_END.matcher(bare).replaceAll(oligo::unknownEnd);
    if (!oligo.leftOut.isEmpty()) {
      subject.note(
          "was read without its labels and modifications: %s.",
          Printable.abbreviated(String.join(", ", oligo.leftOut), 100));
    }
    return oligo.withoutInosine(OFFSETS.matcher(bare).replaceAll(""), codes);
  }

  private String withoutLabels(String text) {
    // Some codons of codes spell a dye, as TAM does.
    if (text.length() < 4
        || (text.matches("(?:... )++.{1,3}") && Bases.firstStranger(text.replace(" ", "")) < 0)) {
      return text;
    }
    StringBuilder rest = new StringBuilder();
    Matcher found = MODIFICATION.matcher(text);
    while (found.find()) {
      found.appendReplacement(rest, Matcher.quoteReplacement(replacement(found)));
    }
    String marked = found.appendTail(rest).toString();
    String bare = marked.replace(DOUBTFUL, "");
    if (INSIDE.matcher(marked).find()) {
      throw subject.refusal(
          "",
          "has the modification %s among its bases, where it may stand for a base or a gap. Write"
              + " the base or N in its place, or give the two sides as two patterns.",
          Printable.line(doubtful));
    }
    if (bare.chars().noneMatch(Residues::isLetter)) {
      leftOut.clear();
      return text;
    }
    return bare.strip();
  }

  private String replacement(Matcher found) {
    String name = "";
    for (int group = 1; group <= found.groupCount(); group++) {
      name = found.group(group) == null ? name : found.group(group);
    }
    if (INOSINE.matcher(name).matches()) {
      return "I";
    }
    boolean known = KNOWN.matcher(name).matches() || found.group("joined") != null;
    boolean suppliers = found.group("slashed") != null && Character.isDigit(name.charAt(0));
    Matcher base = MODIFIED_BASE.matcher(name);
    if (!known && base.matches()) {
      String plain = base.group(1) == null ? base.group(2) : base.group(1);
      leftOut.add(name + " (read as " + plain + ")");
      return plain;
    } else if (!known && !suppliers && !isWord(name)) {
      return found.group();
    }
    leftOut.add(found.group("slashed") == null ? name : "/" + name + "/");
    if (DYE.matcher(name).matches()) {
      return "";
    }
    doubtful += (doubtful.isEmpty() ? "'" : " or '") + name + "'";
    return DOUBTFUL;
  }

  /** Whether a text is a name, rather than bases with or without a slip, a choice or a count. */
  private static boolean isWord(String text) {
    return text.chars()
            .anyMatch(c -> Residues.isLetter(c) && Bases.set(c) == 0 && "IXx".indexOf(c) < 0)
        && !text.matches(".*[ACGTU]{4}.*");
  }

  private String unknownEnd(MatchResult end) {
    String name = end.group().replace("-", "");
    if (!isWord(name)) {
      return end.group();
    }
    leftOut.add(name);
    return "";
  }

  /** The marks of single bases: rA, mA, fA and dA for sugars, +A for LNA, and A*C for a bond. */
  private String withoutMarks(String text, String typed) {
    String bare = text;
    if (SUGAR.matcher(bare).find() && SUGAR.matcher(bare).replaceAll("").matches("[^a-z]*")) {
      if (SUGARS.matcher(typed).find()) {
        leftOut.add("the marks of sugars, such as the r of rA");
        bare = SUGAR.matcher(bare).replaceAll("");
      } else {
        subject.warn(
            "",
            "has a small letter before a base, which was read as a base of its own. If it marks a"
                + " sugar, as in rA or dT, leave it out.");
      }
    }
    for (String mark : new String[] {"* (phosphorothioate)", "+ (LNA)"}) {
      String symbol = mark.substring(0, 1);
      if (bare.contains(symbol) && bare.chars().filter(Bases::isUsual).count() < SHORTEST_OLIGO) {
        throw subject.refusal(
            "",
            "has '%s', which could be a wildcard or the modification %s. Leave a modification out."
                + " For any base write N, in IUPAC syntax, and between sites a comma.",
            symbol,
            mark);
      } else if (bare.contains(symbol)) {
        leftOut.add(mark);
        bare = bare.replace(symbol, "");
      }
    }
    return bare;
  }

  /** Takes away 5' and 3', and turns a site that was written from 3' to 5'. */
  private String withoutEnds(String text) {
    String sites =
        ENDS.matcher(text)
            .replaceAll(
                ends -> {
                  String site = ends.group(2);
                  if (ends.group(1).equals(ends.group(3))
                      || (!site.endsWith(")") && site.chars().anyMatch(Character::isDigit))) {
                    site = ends.group();
                  } else if (ends.group(1).equals("3")) {
                    site = new StringBuilder(site).reverse().toString();
                    subject.note("is written from 3' to 5', and was read backwards.");
                  }
                  return Matcher.quoteReplacement(site);
                });
    return ONE_END.matcher(sites).replaceAll("");
  }

  /** The names of enzymes end in I too, but are short and have few bases. */
  private String withoutInosine(String text, boolean codes) {
    String replaced = text.replace('I', 'N').replace('i', 'n');
    long plain = text.chars().filter(Bases::isPlain).count();
    if (replaced.equals(text)
        || plain < 5
        || Bases.firstStranger(replaced.replaceAll("[- ]", "")) >= 0) {
      return text;
    } else if (!codes) {
      throw subject.refusal(
          "To read it as N, any base, use --pattern-syntax iupac.",
          "has 'I', inosine, which pairs with any base, as N does.");
    }
    subject.note("has inosine, I, which was read as N: any base.");
    return replaced;
  }
}
