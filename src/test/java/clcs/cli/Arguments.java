package clcs.cli;

import clcs.testing.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Command-line arguments for problems of a known size. */
final class Arguments {
  /** Its answer is XYZ. */
  static final Object[] TINY = {"--literal", "ABCDXYZ", "XYZABCD", "--include", "YZ"};

  /** The README's problem. */
  static final Object[] EXAMPLE = {
    "examples/a.fa", "examples/b.fa", "--include", "TTGACAGCTAGC", "--include", "TATAATGCTAGC"
  };

  private Arguments() {}

  /** A problem that soon has an answer, and no proof while any test lasts: crowded motifs. */
  static Object[] hard(Path folder) throws IOException {
    StringBuilder motifs = new StringBuilder();
    for (int motif = 0; motif < 60; motif++) {
      motifs.append(Requests.dna(12, 100 + motif)).append('\n');
    }
    return new Object[] {
      Files.writeString(folder.resolve("x.fa"), ">x\n" + Requests.dna(4000, 1)),
      Files.writeString(folder.resolve("y.fa"), ">y\n" + Requests.dna(4000, 2)),
      "--include-file",
      Files.writeString(folder.resolve("motifs"), motifs)
    };
  }

  /** A problem that outlasts any test: unrelated DNA for the slow algorithm. */
  static Object[] endless(Path folder) throws IOException {
    return new Object[] {
      Files.writeString(folder.resolve("x.fa"), ">x\n" + Requests.dna(200_000, 1)),
      Files.writeString(folder.resolve("y.fa"), ">y\n" + Requests.dna(200_000, 2)),
      "--algorithm",
      "paper",
      "--include",
      "GATTACAGATTACA"
    };
  }
}
