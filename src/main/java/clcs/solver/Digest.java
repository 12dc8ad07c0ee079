package clcs.solver;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/** Differs between any two problems or algorithms for which a checkpoint would differ. */
final class Digest {
  private final MessageDigest digest;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);

  private Digest() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }

  static byte[] of(Problem problem, Algorithm algorithm, boolean explain) {
    Digest digest = new Digest();
    digest.add(List.of(algorithm, explain, problem.ordered(), problem.ambiguity()).toString());
    problem.scoring().ifPresent(scoring -> digest.add(scoring.toString()));
    digest.add(problem.x());
    digest.add(problem.y());
    for (Constraint c : problem.constraints()) {
      digest.add(
          List.of(c.kind(), c.syntax(), c.bothStrands(), c.weight(), c.anchored(), c.intervals())
              .toString());
      digest.add(c.pattern());
      digest.add("mismatches " + c.mismatches());
    }
    digest.digest.update(digest.buffer.flip());
    return digest.digest.digest();
  }

  private void add(Sequence sequence) {
    if (sequence instanceof Sequence.Tokens tokens) {
      add("tokens " + tokens.length());
      tokens.values().forEach(this::add);
    } else {
      add("text");
      add(((Sequence.Text) sequence).value());
    }
  }

  private void add(String text) {
    add((char) text.length());
    add((char) (text.length() >> Character.SIZE));
    for (int at = 0; at < text.length(); at++) {
      add(text.charAt(at));
    }
  }

  private void add(char unit) {
    if (!buffer.hasRemaining()) {
      digest.update(buffer.flip());
      buffer.clear();
    }
    buffer.putChar(unit);
  }
}
