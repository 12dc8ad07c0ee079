package clcs.solver.layers;

import java.io.Serializable;

/** A site that the answer uses. Its first {@code shared} symbols end the motif before it. */
record Choice(Site site, int shared) implements Serializable {}
