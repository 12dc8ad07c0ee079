package clcs.solver.reference;

import clcs.solver.Constraint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One reading of a pattern, of fixed length: a set of symbols for each position.
 *
 * @param atStart whether it counts only where it begins the text
 * @param atEnd whether it counts only where it ends the text
 * @param reverse whether it is a reading of the reverse complement
 */
record Word(List<Long> sets, boolean atStart, boolean atEnd, boolean reverse) {
  /** A PROSITE element: its letters or x, perhaps the edge, and its least and most repeats. */
  private static final Pattern ELEMENT =
      Pattern.compile("[\\[{]?([A-Za-z]+)(>\\])?[\\]}]?(?:\\((\\d+)(?:,(\\d+))?\\))?");

  /** Every reading of a constraint's pattern, on each strand that counts. */
  static List<Word> of(Constraint constraint, Symbols symbols) {
    List<Word> words = new ArrayList<>(strand(constraint, symbols, false));
    if (constraint.bothStrands()) {
      strand(constraint, symbols, true).forEach(word -> words.add(word.backwards()));
    }
    return words;
  }

  int length() {
    return sets.size();
  }

  private static List<Word> strand(Constraint constraint, Symbols symbols, boolean complement) {
    List<String> letters = Symbols.letters(constraint.pattern());
    if (constraint.syntax() == Constraint.Syntax.PROSITE) {
      return prosite(String.join("", letters), symbols, complement);
    }
    boolean iupac = constraint.syntax() == Constraint.Syntax.IUPAC;
    List<Long> sets =
        letters.stream()
            .map(
                letter -> set(iupac ? symbols.bases(letter) : List.of(letter), symbols, complement))
            .toList();
    return List.of(new Word(sets, false, false, false));
  }

  private static List<Word> prosite(String text, Symbols symbols, boolean complement) {
    boolean atEnd = text.endsWith(">") || text.endsWith(">.");
    List<Word> words = List.of(new Word(List.of(), text.startsWith("<"), atEnd, false));
    for (Matcher element = ELEMENT.matcher(text); element.find(); ) {
      long set = -1;
      if (!element.group().matches("[xX].*")) {
        set = set(List.of(element.group(1).split("")), symbols, complement);
        set = element.group().startsWith("{") ? ~set : set;
      }
      int least = element.group(3) == null ? 1 : Integer.parseInt(element.group(3));
      int most = element.group(4) == null ? least : Integer.parseInt(element.group(4));
      List<Word> longer = new ArrayList<>();
      for (Word word : words) {
        for (int repeats = least; repeats <= most; repeats++) {
          List<Long> sets = new ArrayList<>(word.sets);
          sets.addAll(Collections.nCopies(repeats, set));
          longer.add(new Word(sets, word.atStart, word.atEnd, false));
        }
        if (element.group(2) != null) {
          longer.add(new Word(word.sets, word.atStart, true, false));
        }
      }
      words = longer;
    }
    return words;
  }

  private static long set(List<String> letters, Symbols symbols, boolean complement) {
    return symbols.set(complement ? letters.stream().map(symbols::complement).toList() : letters);
  }

  private Word backwards() {
    List<Long> reversed = new ArrayList<>(sets);
    Collections.reverse(reversed);
    return new Word(reversed, /* atStart= */ atEnd, /* atEnd= */ atStart, true);
  }
}
