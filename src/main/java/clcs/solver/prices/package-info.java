/**
 * The search of the method "prices": it finds answers, and chooses the relaxations and multipliers
 * that {@link clcs.solver.proof.Proof} turns into bounds. A fault here can make a solve slow, but
 * cannot make it prove a wrong answer. Internal to the solver.
 */
@NullMarked
package clcs.solver.prices;

import org.jspecify.annotations.NullMarked;
