// A job's answer: the figures, the plot, the constraints, the alignment and the downloads.
import { request } from '../core/api.js';
import { figure, h } from '../core/dom.js';
import { count, duration, nounOf, number, percent } from '../core/words.js';
import { AlignmentView } from './alignment.js';
import { answerCard } from './answer.js';
import { clashes, constraintList } from './constraints.js';
import { motifsOf } from './motifs.js';
import { Plot } from './plot.js';
import { Witness } from './witness.js';

/** The result with the witness of all its pages, and the server's remarks on it. */
export async function fetchResult(id, bestEffort, signal) {
  const remarks = `dashboard/jobs/${id}/remarks?bestEffort=${bestEffort}`;
  return Object.assign(
    ...(await Promise.all([
      fetchPages(id, bestEffort, signal),
      request('GET', remarks, { signal }),
    ])),
  );
}

/** Of Z, only the first page is kept. */
async function fetchPages(id, bestEffort, signal) {
  const pages = [];
  for (let pageToken = ''; ;) {
    const query = new URLSearchParams({ pageToken, bestEffort });
    const page = await request('GET', `v1/jobs/${id}/result?${query}`, { signal });
    pages.push(page.result);
    pageToken = page.nextPageToken;
    if (!pageToken) {
      return { ...pages[0], witness: pages.flatMap(({ witness }) => witness) };
    }
  }
}

export function resultView(job, problem, result, signal) {
  const constraints = (options) =>
    constraintList(problem, result, { explain: job.explain, ...options });
  if (!result.feasible) {
    return [noAnswer(problem, result), constraints()];
  }
  const top = [
    result.unproven && unproven(problem, result),
    figures(job, problem, result),
    Boolean(result.chance) && h('p', { class: 'notice warn', id: 'chance' }, result.chance),
  ];
  if (result.length === 0) {
    return [top, !result.unproven && emptyAnswer(problem, result), constraints()];
  }
  const witness = new Witness(problem, result.witness);
  const motifs = motifsOf(problem, result.placements, witness);
  const alignment = new AlignmentView(witness, motifs, signal);
  const plot = new Plot(witness, motifs, signal, (column) => alignment.jumpTo(column));
  const onMotif = (motif) => {
    plot.zoomTo(motif);
    alignment.jumpTo(motif.column);
    alignment.element.scrollIntoView({ block: 'nearest' });
  };
  return [
    top,
    h(
      'div',
      { class: 'beside' },
      plot.element,
      h(
        'div',
        { class: 'stack' },
        constraints({ motifs, onMotif, scattered: result.scattered }),
        answerCard(job, problem, result),
      ),
    ),
    alignment.element,
  ];
}

function unproven(problem, { length, score, upperBound }) {
  const reached = score ?? length;
  const [has, most] =
    score === undefined
      ? [`has ${count(length, nounOf(problem))}`, 'has']
      : [`scores ${number(score)}`, 'scores'];
  return h(
    'section',
    { class: 'notice warn', id: 'unproven' },
    h('h2', {}, 'This answer is not proven best'),
    h(
      'p',
      {},
      `It meets the constraints and ${has}. None ${most} more than ${number(upperBound)}, `,
      `so it is at most ${number(upperBound - reached)} short of the best.`,
    ),
  );
}

function figures(job, problem, result) {
  const { length, unconstrainedLength, algorithm, statistics } = result;
  const noun = nounOf(problem);
  const nouns = `${noun}${length === 1 ? '' : 's'}`;
  const proof = result.unproven ? 'not proven best' : 'proven best';
  const weighted = result.score !== undefined;
  const cost = unconstrainedLength - length;
  const costNote = cost
    ? `down from ${number(unconstrainedLength)} without them`
    : job.constraintCount
      ? 'as long as without them'
      : 'there are none';
  return h(
    'dl',
    { class: 'figures', id: 'answer' },
    figure(
      result.unproven || weighted ? 'Common subsequence' : 'Longest common subsequence',
      number(length),
      weighted ? nouns : `${nouns}, ${proof}`,
    ),
    weighted && keptFigure(problem, result, proof),
    unconstrainedLength !== undefined &&
      figure(
        `Cost of the constraints${result.unproven ? ' so far' : ''}`,
        count(cost, noun),
        costNote,
      ),
    figure(
      'Matched',
      `${percent(length, job.xLength, 1)} of X`,
      `and ${percent(length, job.yLength, 1)} of Y`,
    ),
    !result.unproven &&
      figure('Solved in', duration(statistics.elapsed), `by the “${algorithm}” method`),
  );
}

function keptFigure({ constraints }, { score, placements }, proof) {
  const optional = ({ weight }) => weight !== undefined;
  const kept = placements.filter(({ constraintIndex }) => optional(constraints[constraintIndex]));
  return figure(
    'Optional patterns kept',
    `${number(kept.length)} of ${number(constraints.filter(optional).length)}`,
    `score ${number(score)}, ${proof}`,
  );
}

function emptyAnswer(problem, { unconstrainedLength }) {
  const why = unconstrainedLength
    ? `The constraints rule out every ${nounOf(problem)} that X and Y share.`
    : `X and Y have no ${nounOf(problem)} in common.`;
  return h('section', { class: 'notice' }, h('h2', {}, 'The answer is empty'), h('p', {}, why));
}

function noAnswer(problem, result) {
  const { infeasibleReason, unconstrainedLength } = result;
  const marked = clashes(result).length;
  const impossible = result.costs.filter(({ cost }) => cost === undefined).length;
  const advice = [
    'Try again with fewer constraints, or shorter required patterns.',
    'Try again without the constraint marked below, or give it a weight to make it optional.',
    `The ${number(marked)} constraints marked below clash. Drop one, or give them weights to make them optional.`,
  ][Math.min(marked, 2)];
  return h(
    'section',
    { class: 'notice warn' },
    h('h2', {}, 'No such subsequence exists'),
    h('p', {}, infeasibleReason),
    h(
      'p',
      { class: 'muted' },
      'This is proven: nothing that X and Y share meets all the constraints. ',
      unconstrainedLength !== undefined &&
        `Without them the answer has ${count(unconstrainedLength, nounOf(problem))}. `,
      impossible > 1
        ? `${number(impossible)} constraints are impossible even alone. Give them weights to make them optional.`
        : advice,
    ),
  );
}
