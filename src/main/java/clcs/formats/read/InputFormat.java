package clcs.formats.read;

/** The kinds of file that are recognised by their content. */
public enum InputFormat {
  FASTA("FASTA"),
  FASTQ("FASTQ"),
  GENBANK("GenBank"),
  EMBL("EMBL"),
  PIR("PIR"),
  CLUSTAL("Clustal"),
  STOCKHOLM("Stockholm"),
  TEXT("plain text");

  private final String label;

  InputFormat(String label) {
    this.label = label;
  }

  /** The format's name, for people. */
  public String label() {
    return label;
  }
}
