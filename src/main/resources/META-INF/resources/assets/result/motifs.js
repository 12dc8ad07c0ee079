// Where the required patterns and the anchors sit, for the views that mark them.
import { isAnchor } from '../core/kinds.js';
import { symbolsOf } from './witness.js';

const COLOURS = 6;

/**
 * Each placement, with its number and colour, its first and last column, and covers(column,
 * matched), which says whether a column is part of it.
 */
export function motifsOf(problem, placements, witness) {
  return placements.map((placement, index) => {
    const constraint = problem.constraints[placement.constraintIndex];
    const { xStart, xEnd, yStart, yEnd, zStart, zEnd } = placement;
    const anchor = isAnchor(constraint.kind);
    const [column, lastColumn] = anchor
      ? [
          Math.min(witness.columnOfX(xStart), witness.columnOfY(yStart)),
          Math.max(witness.columnOfX(xEnd - 1), witness.columnOfY(yEnd - 1)),
        ]
      : [witness.columnOfZ(zStart), witness.columnOfZ(zEnd - 1)];
    const gapped = constraint.kind === 'CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE';
    const spelled = gapped && spelling(constraint.pattern, placement, witness);
    return {
      ...placement,
      number: placement.constraintIndex + 1,
      colour: `motif-${index % COLOURS}`,
      column,
      lastColumn,
      covers: (at, matched) =>
        spelled ? spelled.has(at) : at >= column && at <= lastColumn && (matched || anchor),
    };
  });
}

/**
 * The columns that spell a pattern with gaps allowed, which are only some of those between its
 * ends. Where it is not spelled letter for letter, as an ambiguity code is not, just the two ends.
 */
function spelling(sequence, { zStart, zEnd, reverseStrand }, witness) {
  const pattern = symbolsOf(sequence);
  const columns = [];
  for (let z = zStart; z < zEnd; z++) {
    const column = witness.columnOfZ(z);
    if (witness.at(column).xSymbol === pattern[columns.length]) {
      columns.push(column);
    }
  }
  const ends = [witness.columnOfZ(zStart), witness.columnOfZ(zEnd - 1)];
  return new Set(columns.length === pattern.length && !reverseStrand ? columns : ends);
}
