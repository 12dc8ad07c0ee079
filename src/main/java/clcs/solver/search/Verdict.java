package clcs.solver.search;

import clcs.solver.engine.Answer;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a method proved.
 *
 * @param answer a best answer, or null if there is none
 */
public record Verdict(@Nullable Answer answer, String method, int passes) implements Serializable {}
