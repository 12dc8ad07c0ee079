package clcs.formats.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import clcs.formats.Printable;
import clcs.v1.LineEnds;
import clcs.v1.Problem;
import clcs.v1.Result;
import clcs.v1.Run;
import clcs.v1.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A unified diff that keeps the lines of the answer. It turns X into Y byte for byte, so a kept
 * line that ends differently in the two files is written as a change.
 */
final class UnifiedDiff {
  private static final int CONTEXT = 3;

  /** Lines of X, and the lines of Y that replace them. Ends are exclusive. */
  private record Change(int xStart, int xEnd, int yStart, int yEnd) {}

  private final List<String> x;
  private final List<String> y;
  private final Appendable out;

  private UnifiedDiff(Problem problem, Appendable out) {
    this.x = originalLines(problem.getX());
    this.y = originalLines(problem.getY());
    this.out = out;
  }

  static void print(Problem problem, Result result, Appendable out) throws IOException {
    UnifiedDiff diff = new UnifiedDiff(problem, out);
    List<Change> changes = diff.changes(result.getWitnessList());
    if (changes.isEmpty()) {
      return;
    }
    if (result.getUnproven()) {
      // patch skips whatever stands above the header.
      out.append("# ").append(Remarks.unproven(result)).append('\n');
    }
    out.append("--- ").append(fileName(problem.getX(), "X")).append('\n');
    out.append("+++ ").append(fileName(problem.getY(), "Y")).append('\n');
    int first = 0;
    for (int next = 1; next <= changes.size(); next++) {
      if (next == changes.size()
          || changes.get(next).xStart() - changes.get(next - 1).xEnd() > 2 * CONTEXT) {
        diff.hunk(changes.subList(first, next));
        first = next;
      }
    }
  }

  private List<Change> changes(List<Run> witness) {
    List<Change> changes = new ArrayList<>();
    int xKept = 0;
    int yKept = 0;
    for (Run run : witness) {
      for (int step = 0; step < run.getLength(); step++) {
        int i = run.getXStart() + step;
        int j = run.getYStart() + step;
        if (x.get(i).equals(y.get(j))) {
          if (i > xKept || j > yKept) {
            changes.add(new Change(xKept, i, yKept, j));
          }
          xKept = i + 1;
          yKept = j + 1;
        }
      }
    }
    if (xKept < x.size() || yKept < y.size()) {
      changes.add(new Change(xKept, x.size(), yKept, y.size()));
    }
    return changes;
  }

  private void hunk(List<Change> changes) throws IOException {
    Change first = changes.get(0);
    Change last = changes.get(changes.size() - 1);
    int before = Math.min(CONTEXT, first.xStart());
    int after = Math.min(CONTEXT, x.size() - last.xEnd());
    out.append("@@ -").append(range(first.xStart() - before, last.xEnd() + after));
    out.append(" +").append(range(first.yStart() - before, last.yEnd() + after)).append(" @@\n");
    int written = first.xStart() - before;
    for (Change change : changes) {
      lines(' ', x.subList(written, change.xStart()));
      lines('-', x.subList(change.xStart(), change.xEnd()));
      lines('+', y.subList(change.yStart(), change.yEnd()));
      written = change.xEnd();
    }
    lines(' ', x.subList(written, written + after));
  }

  private void lines(char mark, List<String> lines) throws IOException {
    for (String line : lines) {
      out.append(mark).append(line);
      if (!line.endsWith("\n")) {
        out.append("\n\\ No newline at end of file\n");
      }
    }
  }

  /** An empty range is named by the line before it. */
  private static String range(int start, int end) {
    return (start == end ? start : start + 1) + "," + (end - start);
  }

  private static List<String> originalLines(Sequence file) {
    LineEnds ends = file.getTokens().getLineEnds();
    List<String> lines = new ArrayList<>(file.getTokens().getValuesList());
    String mark = ends.getByteOrderMark() ? "\uFEFF" : "";
    if (lines.isEmpty()) {
      return mark.isEmpty() ? lines : List.of(mark);
    }
    lines.set(0, mark + lines.get(0));
    int ended = lines.size() - (ends.getLastMissing() ? 1 : 0);
    for (int index = 0; index < ended; index++) {
      boolean crlf = Collections.binarySearch(ends.getCrlfLinesList(), index) >= 0;
      lines.set(index, lines.get(index) + (crlf ? "\r\n" : "\n"));
    }
    return lines;
  }

  /** A name with spaces or control characters is quoted as in C, which is how patch reads it. */
  private static String fileName(Sequence file, String fallback) {
    String name = file.getName().isEmpty() ? fallback : file.getName();
    if (name.chars().noneMatch(c -> " \"\\".indexOf(c) >= 0 || Printable.isControl(c))) {
      return name;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (byte b : name.getBytes(UTF_8)) {
      boolean plain = b >= ' ' && b <= '~' && b != '"' && b != '\\';
      quoted.append(plain ? String.valueOf((char) b) : "\\%03o".formatted(b));
    }
    return quoted.append('"').toString();
  }
}
