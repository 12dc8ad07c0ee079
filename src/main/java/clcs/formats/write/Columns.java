package clcs.formats.write;

/**
 * What the columns of a scored alignment hold. Free overhangs are not counted.
 *
 * @param gaps how many runs of symbols only one input has
 * @param onlyInX how many symbols of X are in those gaps
 */
public record Columns(int matches, int substitutions, int gaps, int onlyInX, int onlyInY) {
  /** The share of the columns that are matches, to six decimals. */
  double identity() {
    return total() == 0 ? 0 : Math.round(1e6 * matches / total()) / 1e6;
  }

  int total() {
    return matches + substitutions + onlyInX + onlyInY;
  }
}
