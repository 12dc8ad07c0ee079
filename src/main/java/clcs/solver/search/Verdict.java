package clcs.solver.search;

import clcs.solver.model.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a method proved.
 *
 * @param path a longest answer, or null if there is none
 */
public record Verdict(@Nullable Path path, int plainLength, String method, int passes) {}
