package clcs.solver;

import clcs.solver.control.Control;
import clcs.solver.control.Memory;
import java.nio.charset.StandardCharsets;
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
      boolean basic = length == value.length();
      for (int index = 0, at = 0; index < length; index++) {
        int codePoint = value.codePointAt(at);
        at += Character.charCount(codePoint);
        symbols[index] = number(codePoint);
        if (basic) {
          index = encodeKnown(value, at, symbols) - 1;
          at = index + 1;
        }
      }
      control.poll(length);
    } else if (sequence instanceof Sequence.Tokens list) {
      Arrays.setAll(symbols, index -> number(list.values().get(index)));
    }
    return symbols;
  }

  /** Numbers a text's chars up to the first that is new, in a loop that calls nothing. */
  private int encodeKnown(String text, int from, int[] symbols) {
    int[] numbers = codePointNumbers;
    for (int at = from; at < symbols.length; at++) {
      char symbol = text.charAt(at);
      if (symbol >= numbers.length || numbers[symbol] == 0) {
        return at;
      }
      symbols[at] = numbers[symbol] - 1;
    }
    return symbols.length;
  }

  /** The sequence with these numbers, of the same kind as {@code like}. */
  Sequence decode(int[] symbols, Sequence like) {
    if (like instanceof Sequence.Tokens) {
      return new Sequence.Tokens(Arrays.stream(symbols).mapToObj(tokens::get).toList());
    }
    if (codePointNumbers.length <= 1 << Byte.SIZE) {
      byte[] latin = new byte[symbols.length];
      for (int at = 0; at < latin.length; at++) {
        latin[at] = (byte) codePoints[symbols[at]];
      }
      return new Sequence.Text(new String(latin, StandardCharsets.ISO_8859_1));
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
