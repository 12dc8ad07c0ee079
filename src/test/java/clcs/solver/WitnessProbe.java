package clcs.solver;

import static clcs.testing.Inputs.DNA;

import clcs.testing.Inputs;
import java.util.List;

/** Prints the kernel in use and a hash of some witnesses, to compare one JVM with another. */
final class WitnessProbe {
  private WitnessProbe() {}

  /** The one argument is the number of threads. */
  public static void main(String[] args) {
    Solver.warmUp();
    Inputs inputs = new Inputs(9);
    String genome = inputs.text(70_000, DNA.repeat(100) + "N");
    String protein = inputs.text(9_000, Inputs.PROTEIN);
    String gene = inputs.text(3_000, DNA);
    var site = new Constraint(Constraint.Kind.EXCLUDE_SUBSTRING, "GAATTC");
    boolean vectorized = true;
    StringBuilder hashes = new StringBuilder();
    for (Problem problem :
        List.of(
            new Problem(genome, inputs.text(60_000, DNA), List.of()),
            new Problem(genome, inputs.mutated(genome, 0.2, DNA), inputs.motifs(genome, 3, 16)),
            new Problem(protein, inputs.text(6_000, Inputs.PROTEIN), inputs.motifs(protein, 2, 6)),
            new Problem(gene, inputs.mutated(gene, 0.2, DNA), inputs.motifs(gene, 6, 14)),
            new Problem(gene, inputs.text(3_000, DNA), List.of(site)))) {
      var found = (Result.Found) new Solver().threads(Integer.parseInt(args[0])).solve(problem);
      vectorized &= found.statistics().vectorized();
      hashes.append(found.witness().hashCode()).append(WitnessChecker.fault(problem, found));
    }
    System.out.println(vectorized ? "vector" : "scalar");
    System.out.println(hashes);
  }
}
