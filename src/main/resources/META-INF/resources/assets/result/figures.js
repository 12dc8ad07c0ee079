// The figures at the head of a result.
import { figure, h } from '../core/dom.js';
import { count, hasBases, nounOf, number, percent, span, stopwatch } from '../core/words.js';
import { NEAR_END, fromThreePrimeEnd, isKept } from './anchors.js';

export function figures(job, problem, result, witness) {
  const proof = result.unproven ? 'not proven best' : 'proven best';
  const own = result.alignment
    ? alignmentFigures(problem, result, witness.tally, proof)
    : subsequenceFigures(job, problem, result, proof);
  return h(
    'dl',
    { class: 'figures', id: 'answer' },
    keptFigure(problem, result, proof),
    droppedFigure(problem, result),
    own,
    !result.unproven &&
      figure('Solved in', stopwatch(result.statistics.elapsed), 'of running time'),
  );
}

function subsequenceFigures(job, problem, result, proof) {
  const { length, unconstrainedLength, unproven } = result;
  const noun = nounOf(problem);
  const nouns = `${noun}${length === 1 ? '' : 's'}`;
  const weighted = result.score !== undefined;
  const cost = unconstrainedLength - length;
  const costNote = cost
    ? `down from ${number(unconstrainedLength)} without them`
    : 'as long as without them';
  return [
    figure(
      unproven || weighted ? 'Common subsequence' : 'Longest common subsequence',
      number(length),
      weighted ? nouns : `${nouns}, ${proof}`,
    ),
    job.constraintCount > 0 &&
      unconstrainedLength !== undefined &&
      figure(costLabel(result), count(cost, noun), costNote),
    figure(
      'Matched',
      `${percent(length, job.xLength, 1)} of X`,
      `and ${percent(length, job.yLength, 1)} of Y`,
    ),
  ];
}

function alignmentFigures({ constraints }, result, tally, proof) {
  const { score, unconstrainedScore } = result.alignment;
  const { pairs, gaps, onlyInX, onlyInY, start, end, overhangs } = tally;
  const columns = pairs + onlyInX + onlyInY;
  const weighted = constraints.some(({ weight }) => weight !== undefined);
  const cost = unconstrainedScore - score;
  return [
    figure('Alignment score', number(score), weighted ? 'without the weights' : proof),
    constraints.length > 0 &&
      unconstrainedScore !== undefined &&
      figure(
        costLabel(result),
        number(cost),
        cost ? `down from ${number(unconstrainedScore)} without them` : 'as high as without them',
      ),
    figure(
      'Identity',
      percent(result.length, columns, 1),
      `${number(result.length)} of ${count(columns, 'column')}`,
    ),
    figure('Substitutions', number(pairs - result.length), `of ${count(pairs, 'aligned pair')}`),
    figure(
      'Gaps',
      number(gaps),
      gaps > 0 && `${count(onlyInX, 'symbol')} only in X, ${number(onlyInY)} only in Y`,
    ),
    overhangs &&
      pairs > 0 &&
      figure(
        'Aligned',
        `X ${span(start.xStart, end.xStart)}`,
        `with Y ${span(start.yStart, end.yStart)}`,
      ),
  ];
}

function costLabel({ unproven }) {
  return `Cost of the constraints${unproven ? ' so far' : ''}`;
}

function keptFigure({ constraints }, { score, placements }, proof) {
  const optional = ({ weight }) => weight !== undefined;
  const kept = placements.filter(({ constraintIndex }) => optional(constraints[constraintIndex]));
  return (
    constraints.some(optional) &&
    figure(
      'Optional patterns kept',
      `${number(kept.length)} of ${number(constraints.filter(optional).length)}`,
      `score ${number(score)}, ${proof}`,
    )
  );
}

function droppedFigure(problem, { anchors }) {
  const dropped = anchors.filter((report) => !isKept(report));
  const nearEnd = dropped.filter((report) => fromThreePrimeEnd(report) < NEAR_END).length;
  const reasons = new Set(dropped.map(({ reason }) => reason));
  const why = reasons.size === 1 ? [...reasons][0] : `for ${count(reasons.size, 'reason')}`;
  return (
    dropped.length > 0 &&
    figure(
      'Anchors dropped',
      number(dropped.length),
      nearEnd > 0 && hasBases(problem)
        ? `${number(nearEnd)} with a mismatch in the last ${NEAR_END} bases`
        : why,
    )
  );
}
