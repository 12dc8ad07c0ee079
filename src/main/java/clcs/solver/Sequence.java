package clcs.solver;

import java.util.List;

/** A sequence of symbols, which are compared exactly. */
public sealed interface Sequence {
  /** The number of symbols. */
  int length();

  /** Each Unicode code point of {@code value} is a symbol. */
  record Text(String value) implements Sequence {
    @Override
    public int length() {
      return value.codePointCount(0, value.length());
    }
  }

  /** Each whole string of {@code values} is a symbol: a line, a word, a gene. */
  record Tokens(List<String> values) implements Sequence {
    /** Copies the list. */
    public Tokens {
      values = List.copyOf(values);
    }

    @Override
    public int length() {
      return values.size();
    }
  }
}
