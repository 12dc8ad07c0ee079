package clcs.formats;

import clcs.v1.Sequence;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How Y is turned to face X: to its other strand first, and then about its origin.
 *
 * @param rotation how many symbols move from its start to its end; if negative, the other way
 */
public record Turn(boolean reverse, int rotation) {
  /** Y as it is. */
  public static final Turn NONE = new Turn(false, 0);

  private static final String REVERSED = ":reverse-complement";
  private static final String ROTATED = ":rotated-by-";

  /** The turn that {@link #apply} recorded in a sequence's name, which a stored job keeps too. */
  public static Turn of(Sequence y) {
    Matcher name = parts(y);
    return new Turn(
        name.group(2) != null, name.group(3) == null ? 0 : Integer.parseInt(name.group(3)));
  }

  /** The name that a sequence had before it was turned. */
  public static String realName(Sequence y) {
    return parts(y).group(1);
  }

  private static Matcher parts(Sequence y) {
    Matcher name =
        Pattern.compile("(?s)(.*?)(" + REVERSED + ")?(?:" + ROTATED + "(\\d{1,9}))?")
            .matcher(y.getName());
    boolean unused = name.matches();
    return name;
  }

  /** Whether Y stays as it is. */
  public boolean isNone() {
    return !reverse && rotation == 0;
  }

  /** The turned sequence, under a name that says what was done. */
  public Sequence apply(Sequence y) {
    if (isNone()) {
      return y;
    }
    if (y.hasTokens()) {
      throw new InputException("Only characters can be reversed or rotated, not words or lines.");
    }
    String text = reverse ? otherStrand(y.getText()) : y.getText();
    int length = text.codePointCount(0, text.length());
    if (rotation != 0 && Math.abs((long) rotation) > length) {
      throw new InputException(
          "Y cannot be rotated by %s: it has only %s."
              .formatted(rotation, Printable.count(length, "symbol")));
    }
    int cut = text.offsetByCodePoints(0, rotation < 0 ? length + rotation : rotation);
    return y.toBuilder()
        .setText(text.substring(cut) + text.substring(0, cut))
        .setName(y.getName() + (reverse ? REVERSED : "") + (rotation == 0 ? "" : ROTATED + cut))
        .build();
  }

  private static String otherStrand(String text) {
    int stranger = Bases.firstStranger(text);
    if (stranger >= 0) {
      throw new InputException(
          "Y has no other strand: its symbol %s, %s, is not a base."
              .formatted(stranger + 1, Printable.symbol(text.codePointAt(stranger))));
    }
    return Bases.reverseComplement(text);
  }

  /** This turn on the command line. */
  public String flags() {
    return ((reverse ? "--reverse-y" : "") + (rotation == 0 ? "" : " --rotate-y " + rotation))
        .strip();
  }
}
