package clcs.formats.write;

import clcs.formats.Bases;
import clcs.formats.Printable;
import clcs.v1.Problem;
import clcs.v1.ScoringPreset;
import clcs.v1.Sequence;
import java.util.AbstractList;
import java.util.List;

/** How printers speak of a sequence and its symbols. */
final class Symbols {
  private Symbols() {}

  static boolean areLines(Sequence sequence) {
    return sequence.getTokens().hasLineEnds();
  }

  /** A number of symbols like those of this sequence, such as "3 lines". */
  static String count(int count, Sequence like) {
    String unit = like.hasTokens() ? "token" : "symbol";
    return Printable.count(count, areLines(like) ? "line" : unit);
  }

  /** Whether every symbol is a base or a code for some. */
  static boolean areBases(Sequence sequence) {
    return !sequence.hasTokens() && Bases.firstStranger(sequence.getText()) < 0;
  }

  /** Whether the inputs are DNA or RNA, as far as their symbols and their scoring tell. */
  static boolean areBases(Problem problem) {
    return areBases(problem.getX())
        && areBases(problem.getY())
        && problem.getScoring().getPreset() != ScoringPreset.SCORING_PRESET_BLOSUM62;
  }

  /** The name as one word. */
  static String id(Sequence sequence, String fallback) {
    return id(sequence.getName(), fallback);
  }

  static String id(String name, String fallback) {
    return name.isBlank() ? fallback : Printable.line(name).replace(' ', '_');
  }

  /** Offsets as positions that count from 1 and include both ends. */
  static String range(int start, int end) {
    return (start + 1) + "-" + end;
  }

  /** Each symbol as a string, made on demand so that a genome does not become millions of them. */
  static List<String> split(Sequence sequence) {
    if (sequence.hasTokens()) {
      return sequence.getTokens().getValuesList();
    }
    String text = sequence.getText();
    int size = text.codePointCount(0, text.length());
    int[] wide = size == text.length() ? new int[0] : text.codePoints().toArray();
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return Character.toString(wide.length == 0 ? text.charAt(index) : wide[index]);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** The start of a sequence, on one line. */
  static String preview(Sequence sequence, boolean lines, int most) {
    if (!sequence.hasTokens()) {
      return Printable.abbreviated(sequence.getText(), most);
    }
    List<String> tokens = sequence.getTokens().getValuesList();
    List<String> first = tokens.subList(0, (int) Math.min(tokens.size(), most + 2L));
    return Printable.abbreviated(String.join(lines ? "\n" : " ", first), most);
  }
}
