package clcs.solver.model;

import java.io.Serializable;

/** Where one strand of a pattern can lie in X and in Y. Any two such spans make a site. */
public record Sites(Spans inX, Spans inY) implements Serializable {
  public long count() {
    return (long) inX.count() * inY.count();
  }

  public Box box(int spanInX, int spanInY) {
    return new Box(
        inX.starts()[spanInX], inY.starts()[spanInY], inX.ends()[spanInX], inY.ends()[spanInY]);
  }

  public long bytes() {
    return inX.bytes() + inY.bytes();
  }
}
