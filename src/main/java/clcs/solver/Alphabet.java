package clcs.solver;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the symbols of one problem from 0, in the order in which they are first seen. */
final class Alphabet {
  private static final int TOKEN_BYTES = 72;
  private static final int TOKEN_WORK = 50;

  private final Control control;
  private final Memory.Lease memory;
  private final Map<String, Integer> tokenNumbers = new HashMap<>();
  private final List<String> tokens = new ArrayList<>();

  /** For each code point, its number plus 1, or 0. */
  private int[] codePointNumbers = new int[128];

  private int[] codePoints = new int[16];
  private int size;

  Alphabet(Control control, Memory.Lease memory) {
    this.control = control;
    this.memory = memory;
  }

  int size() {
    return size;
  }

  /** The code point of a number, in a problem of texts. */
  int codePoint(int number) {
    return codePoints[number];
  }

  int[] encode(Sequence sequence) {
    int length = sequence.length();
    memory.add((long) Integer.BYTES * length);
    int[] symbols = new int[length];
    if (sequence instanceof Sequence.Text text) {
      String value = text.value();
      for (int index = 0, at = 0; index < length; index++) {
        int codePoint = value.codePointAt(at);
        at += Character.charCount(codePoint);
        symbols[index] = number(codePoint);
      }
      control.poll(length);
    } else if (sequence instanceof Sequence.Tokens list) {
      Arrays.setAll(symbols, index -> number(list.values().get(index)));
    }
    return symbols;
  }

  /** The sequence with these numbers, of the same kind as {@code like}. */
  Sequence decode(int[] symbols, Sequence like) {
    if (like instanceof Sequence.Tokens) {
      return new Sequence.Tokens(Arrays.stream(symbols).mapToObj(tokens::get).toList());
    }
    StringBuilder text = new StringBuilder(symbols.length);
    for (int symbol : symbols) {
      text.appendCodePoint(codePoints[symbol]);
    }
    return new Sequence.Text(text.toString());
  }

  private int number(int codePoint) {
    if (codePoint >= codePointNumbers.length) {
      codePointNumbers = Arrays.copyOf(codePointNumbers, 2 * Integer.highestOneBit(codePoint));
    }
    if (codePointNumbers[codePoint] == 0) {
      if (size == codePoints.length) {
        codePoints = Arrays.copyOf(codePoints, 2 * size);
      }
      codePoints[size] = codePoint;
      codePointNumbers[codePoint] = ++size;
    }
    return codePointNumbers[codePoint] - 1;
  }

  private int number(String token) {
    control.poll(TOKEN_WORK + token.length());
    int number = tokenNumbers.computeIfAbsent(token, unseen -> size);
    if (number == size) {
      memory.add(TOKEN_BYTES);
      tokens.add(token);
      size++;
    }
    return number;
  }
}
