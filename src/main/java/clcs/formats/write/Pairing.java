package clcs.formats.write;

/** How an alignment shows the symbols of X and of Y that lie between the same two matches. */
public enum Pairing {
  /** Each is a gap in the other input. */
  GAPS,
  /** They stand against each other as far as they go: one column, and an X in a CIGAR. */
  SUBSTITUTIONS,
  /** Likewise, but a CIGAR has M for matches and substitutions alike, as older tools need. */
  CIGAR_M
}
