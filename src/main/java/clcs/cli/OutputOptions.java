package clcs.cli;

import clcs.formats.InputException;
import clcs.formats.write.OutputFormat;
import clcs.formats.write.PairFormat;
import clcs.formats.write.Pairing;
import clcs.v1.Problem;
import clcs.v1.Result;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Which results to take, and how to print them. */
final class OutputOptions {
  /** For the shell's completion. */
  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Stream.of(OutputFormat.values()), Stream.of(PairFormat.values()))
          .map(Object::toString)
          .distinct()
          .iterator();
    }
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 30,
      completionCandidates = Formats.class,
      description =
          "text (a summary, the default), alignment, tsv, changes, vcf, sam, paf, reference, fasta, diff or json. For --all-pairs: tsv (the default), jsonl or matrix.")
  String chosen = "";

  @Option(
      names = "--substitutions",
      order = 31,
      description =
          "Without --scoring: show a substitution as one column in alignment, and as X in paf.")
  boolean substitutions;

  @Option(
      names = "--cigar-m",
      order = 32,
      description = "Write M for matches and substitutions alike, in paf and sam.")
  boolean cigarM;

  @Option(
      names = "--best-effort",
      order = 33,
      description =
          "After a timeout, a lack of memory or a cancel, print the best answer so far, marked unproven.")
  boolean bestEffort;

  OutputFormat format() {
    return chosen.isEmpty() ? OutputFormat.TEXT : choice(OutputFormat.values(), "for one pair");
  }

  PairFormat pairFormat() {
    if (chosen.equalsIgnoreCase("json")) {
      return PairFormat.JSONL;
    }
    return chosen.isEmpty() ? PairFormat.TSV : choice(PairFormat.values(), "for --all-pairs");
  }

  private <E> E choice(E[] formats, String use) {
    return Converters.find(formats, chosen)
        .orElseThrow(
            () ->
                new InputException(
                    "--format '%s' is not one of %s, the formats %s."
                        .formatted(chosen, Arrays.toString(formats), use)));
  }

  /** Prints the result, and returns the exit status that it calls for. */
  int print(Problem problem, Result result) {
    OutputFormat format = format();
    Pairing pairing = substitutions ? Pairing.SUBSTITUTIONS : Pairing.GAPS;
    Terminal.print(out -> format.print(problem, result, cigarM ? Pairing.CIGAR_M : pairing, out));
    if (!result.getFeasible() && !format.showsInfeasible()) {
      Terminal.say("No such subsequence. " + result.getInfeasibleReason());
    }
    format.notes(problem, result).forEach(Terminal::note);
    return result.getFeasible() ? Exit.OK : Exit.NO;
  }
}
