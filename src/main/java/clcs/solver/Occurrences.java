package clcs.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds one strand of a pattern for the {@link WitnessChecker}, by other means than the engines.
 */
abstract class Occurrences {
  /** The symbols of a subsequence, or of a substring of one length. */
  abstract int length();

  abstract boolean admits(int position, int symbol);

  abstract int firstUnbrokenEnd(int[] text, int from);

  abstract boolean spansUnbroken(int[] text, int start, int end);

  /** The earliest end of an occurrence in {@code text[from..]}, or -1. */
  final int firstEnd(int[] text, int from, boolean gapped) {
    if (!gapped) {
      return firstUnbrokenEnd(text, from);
    }
    for (int at = from, matched = 0; at < text.length; at++) {
      if (admits(matched, text[at]) && ++matched == length()) {
        return at + 1;
      }
    }
    return -1;
  }

  /** Whether an occurrence runs from the first of these symbols to the last. */
  final boolean spans(int[] text, int start, int end, boolean gapped) {
    return gapped
        ? admits(0, text[start]) && firstEnd(text, start, true) == end
        : spansUnbroken(text, start, end);
  }

  /** Whether these symbols are a site of a pattern of fixed length, where at most so many fail. */
  abstract boolean spansWithin(int[] text, int start, int end, int mismatches);

  /** {@code codes} are the symbols of the text that stand for sets. */
  static Occurrences of(PatternReader.Strand strand, Map<Integer, String> codes) {
    return new OfElements(strand, codes);
  }

  /** A literal string. */
  static final class OfWord extends Occurrences {
    private final int[] word;

    OfWord(int[] word) {
      this.word = word;
    }

    @Override
    int length() {
      return word.length;
    }

    @Override
    boolean admits(int position, int symbol) {
      return word[position] == symbol;
    }

    /** Compares rolling hashes first, so that long patterns in repeats take linear time. */
    @Override
    int firstUnbrokenEnd(int[] text, int from) {
      long base = 0x9E3779B97F4A7C15L;
      long wanted = 0;
      long leaving = 1;
      for (int symbol : word) {
        wanted = wanted * base + symbol;
        leaving *= base;
      }
      long hash = 0;
      for (int end = from + 1; end <= text.length; end++) {
        int start = end - word.length;
        hash = hash * base + text[end - 1] - (start > from ? leaving * text[start - 1] : 0);
        if (start >= from && hash == wanted && spansUnbroken(text, start, end)) {
          return end;
        }
      }
      return -1;
    }

    @Override
    boolean spansUnbroken(int[] text, int start, int end) {
      return Arrays.equals(text, start, end, word, 0, word.length);
    }

    @Override
    boolean spansWithin(int[] text, int start, int end, int mismatches) {
      return end - start == word.length
          && IntStream.range(0, word.length).filter(at -> word[at] != text[start + at]).count()
              <= mismatches;
    }
  }

  /** Any other pattern. Each element in turn maps the offsets reached to those reached after it. */
  private static final class OfElements extends Occurrences {
    private final PatternReader.Strand strand;
    private final List<PatternReader.Element> elements;
    private final Map<Integer, String> codes;

    OfElements(PatternReader.Strand strand, Map<Integer, String> codes) {
      this.strand = strand;
      this.elements = strand.elements();
      this.codes = codes;
    }

    @Override
    int length() {
      return elements.size();
    }

    @Override
    boolean admits(int position, int symbol) {
      PatternReader.Element element = elements.get(position);
      String members = codes.isEmpty() ? null : codes.get(symbol);
      return members == null
          ? element.symbols().indexOf(symbol) >= 0 != element.negated()
          : members
              .chars()
              .anyMatch(one -> element.symbols().indexOf(one) >= 0 != element.negated());
    }

    @Override
    int firstUnbrokenEnd(int[] text, int from) {
      BitSet starts = new BitSet();
      starts.set(from, text.length + 1);
      return ends(text, starts).nextSetBit(0);
    }

    @Override
    boolean spansUnbroken(int[] text, int start, int end) {
      BitSet starts = new BitSet();
      starts.set(start);
      return ends(text, starts).get(end);
    }

    @Override
    boolean spansWithin(int[] text, int start, int end, int mismatches) {
      if (end - start != elements.stream().mapToInt(PatternReader.Element::most).sum()
          || (strand.atStart() && start > 0)
          || (strand.atEnd() && end < text.length)) {
        return false;
      }
      int failed = 0;
      for (int position = 0, at = start; position < elements.size(); position++) {
        for (int repeat = 0; repeat < elements.get(position).most(); repeat++) {
          failed += admits(position, text[at++]) ? 0 : 1;
        }
      }
      return failed <= mismatches;
    }

    private BitSet ends(int[] text, BitSet starts) {
      BitSet reached = strand.atStart() ? starts.get(0, 1) : starts;
      for (int position = 0; position < elements.size(); position++) {
        PatternReader.Element element = elements.get(position);
        BitSet next = new BitSet();
        // Every symbol from the offset reached up to this one is admitted.
        int admitted = 0;
        for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
          admitted = Math.max(admitted, at);
          while (admitted < Math.min(text.length, at + element.most())
              && admits(position, text[admitted])) {
            admitted++;
          }
          if (admitted - at >= element.least()) {
            next.set(at + element.least(), admitted + 1);
          }
        }
        int edge = position == 0 ? 0 : text.length;
        if (element.orEdge() && reached.get(edge)) {
          next.set(edge);
        }
        reached = next;
      }
      if (strand.atEnd()) {
        reached.clear(0, text.length);
      }
      return reached;
    }
  }
}
