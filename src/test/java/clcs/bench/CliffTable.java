package clcs.bench;

/** Problems one step away from the easy ones: a code in each motif, both strands, large weights. */
final class CliffTable {
  private CliffTable() {}

  public static void main(String[] names) {
    ManyTable.print(Workloads.pick(Workloads.needed("cliffs"), names));
  }
}
