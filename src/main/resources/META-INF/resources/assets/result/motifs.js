// Where the required patterns sit, for the views that mark them.
import { symbolsOf } from './witness.js';

const COLOURS = 6;

/** Each placement, with its number and colour, its first column, and the columns that spell it. */
export function motifsOf(problem, placements, witness) {
  return placements.map((placement, index) => {
    const pattern = symbolsOf(problem.constraints[placement.constraintIndex].pattern);
    // A pattern with gaps allowed is only some of the symbols between its ends.
    const columns = [];
    for (let z = placement.zStart; z < placement.zEnd; z++) {
      const column = witness.columnOfZ(z);
      if (witness.at(column).xSymbol === pattern[columns.length]) {
        columns.push(column);
      }
    }
    return {
      ...placement,
      number: placement.constraintIndex + 1,
      colour: `motif-${index % COLOURS}`,
      column: columns[0],
      columns,
    };
  });
}
