// Where the required patterns and the anchors sit, for the views that mark them.
import { isAnchor } from '../core/kinds.js';
import { isKept } from './anchors.js';
import { symbolsOf } from './witness.js';

const COLOURS = 6;
/** Beside dropped anchors, all kept ones have the colour that is least like theirs. */
const KEPT_COLOUR = 2;

/**
 * Each placement, and each dropped anchor that has a site. A motif has its intervals, its number
 * and colour, its first and last column, the offsets of its `mismatches` in x and in y, and
 * covers(column, cell), which says whether a column is part of it.
 */
export function motifsOf(problem, { placements, anchors }, witness) {
  const reports = new Map(anchors.map((report) => [report.constraintIndex, report]));
  const dropped = anchors.filter((report) => !isKept(report) && (report.x || report.y));
  return [
    ...placements.map((placement, index) => ({
      ...placed(problem.constraints[placement.constraintIndex], placement, witness),
      colour: `motif-${dropped.length > 0 ? KEPT_COLOUR : index % COLOURS}`,
    })),
    ...dropped.map((report) => nearlyPlaced(report, witness)),
  ].map((motif) => {
    const report = reports.get(motif.constraintIndex);
    const offsets = (side) => report?.[side]?.mismatches.map(({ offset }) => offset) ?? [];
    const mismatches = { x: offsets('x'), y: offsets('y') };
    return { ...motif, report, mismatches, number: motif.constraintIndex + 1 };
  });
}

function placed(constraint, placement, witness) {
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
    column,
    lastColumn,
    focus: column,
    covers: (at, { matched }) =>
      spelled ? spelled.has(at) : at >= column && at <= lastColumn && (matched || anchor),
  };
}

/**
 * A dropped anchor's two sites need not be aligned with each other. Where one input has none, the
 * part of it that is aligned with the other's site stands in. A visit starts at the worse site.
 */
function nearlyPlaced({ constraintIndex, x, y }, witness) {
  const inX = x && [witness.columnOfX(x.start), witness.columnOfX(x.end - 1)];
  const inY = y && [witness.columnOfY(y.start), witness.columnOfY(y.end - 1)];
  const stretches = [inX, inY].filter(Boolean);
  const interval = (side, site) => {
    const [first, last] = stretches[0].map((column) => witness.at(column)[side]);
    return { [`${side}Start`]: site?.start ?? first, [`${side}End`]: site?.end ?? last + 1 };
  };
  const worse = inY && y.mismatches.length > (x?.mismatches.length ?? -1) ? inY : inX;
  return {
    constraintIndex,
    ...interval('x', x),
    ...interval('y', y),
    dropped: true,
    colour: 'dropped',
    column: Math.min(...stretches.flat()),
    lastColumn: Math.max(...stretches.flat()),
    focus: worse[0],
    covers: (at) => stretches.some(([first, last]) => at >= first && at <= last),
  };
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
