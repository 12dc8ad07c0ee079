package clcs.formats.write;

import clcs.formats.Bases;
import clcs.formats.Turn;
import clcs.v1.Problem;
import clcs.v1.Sequence;
import clcs.wire.Messages;
import java.util.ArrayList;
import java.util.List;

/**
 * X on the reference that other tools are given. If Y was only reversed, that is Y as its file has
 * it, with X on the other strand. A rotated Y is a reference of its own, which no file has yet.
 *
 * @param reverse whether the solved alignment is mirrored to lie on the reference
 */
record Mapping(Problem problem, boolean reverse) {
  Mapping(Problem problem) {
    this(
        problem,
        Turn.of(problem.getY()).equals(new Turn(true, 0)) && Symbols.areBases(problem.getY()));
  }

  /** X on the reference's strand. */
  String x() {
    return onStrand(problem.getX().getText());
  }

  /** The reference. */
  String y() {
    return onStrand(problem.getY().getText());
  }

  private String onStrand(String solved) {
    return reverse ? Bases.reverseComplement(solved) : solved;
  }

  /** A rotated Y's name loses its colons, at which bcftools would cut it. */
  String yName() {
    Sequence y = problem.getY();
    String name = Symbols.id(reverse ? Turn.realName(y) : y.getName(), "Y");
    return Turn.of(y).rotation() == 0 ? name : name.replace(':', '_');
  }

  /** The reference's name, in the symbols that SAM and VCF allow and no spreadsheet runs. */
  String contig() {
    return yName().replaceAll("[^-\\w!#$%&*+./:;=?@^|~]|^[-+@*=#]", "_");
  }

  /** Edits of the solved inputs, as edits of {@link #x} and {@link #y}. */
  List<Edit> place(List<Edit> solved) {
    if (!reverse) {
      return solved;
    }
    int xLength = Messages.length(problem.getX());
    int yLength = Messages.length(problem.getY());
    List<Edit> mirrored = new ArrayList<>();
    for (int index = solved.size() - 1; index >= 0; index--) {
      Edit edit = solved.get(index);
      mirrored.add(
          new Edit(edit.side(), xLength - edit.xEnd(), yLength - edit.yEnd(), edit.length()));
    }
    return mirrored;
  }

  /** SAM and VCF have no U. */
  static String asDna(String bases) {
    return bases.replace('U', 'T').replace('u', 't');
  }
}
