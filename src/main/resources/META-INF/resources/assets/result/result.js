// A finished job's answer: the figures, the plot, the constraints, the alignment and the downloads.
import { request } from '../core/api.js';
import { figure, h } from '../core/dom.js';
import { count, duration, number, percent } from '../core/words.js';
import { AlignmentView } from './alignment.js';
import { constraintList } from './constraints.js';
import { answerCard } from './answer.js';
import { motifsOf } from './motifs.js';
import { Plot } from './plot.js';
import { Witness } from './witness.js';

/** The result with the witness of all its pages. Of Z, only the first page is kept. */
export async function fetchResult(id, signal) {
  const pages = [];
  for (let pageToken = ''; ; ) {
    const query = new URLSearchParams({ pageToken });
    const page = await request('GET', `v1/jobs/${id}/result?${query}`, { signal });
    pages.push(page.result);
    pageToken = page.nextPageToken;
    if (!pageToken) {
      return { ...pages[0], witness: pages.flatMap(({ witness }) => witness) };
    }
  }
}

export function resultView(job, problem, result, signal) {
  if (!result.feasible) {
    return [
      noAnswer(result),
      constraintList(problem, { culprit: result.infeasibleConstraintIndex }),
    ];
  }
  if (result.length === 0) {
    return [figures(job, result), emptyAnswer(result), constraintList(problem)];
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
    figures(job, result),
    h(
      'div',
      { class: 'beside' },
      plot.element,
      h(
        'div',
        { class: 'stack' },
        constraintList(problem, { motifs, onMotif }),
        answerCard(job, problem, result),
      ),
    ),
    alignment.element,
  ];
}

function figures(job, { length, unconstrainedLength, algorithm, statistics }) {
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
      'Longest common subsequence',
      number(length),
      `symbol${length === 1 ? '' : 's'}, proven optimal`,
    ),
    figure('Cost of the constraints', count(cost, 'symbol'), costNote),
    figure(
      'Matched',
      `${percent(length, job.xLength, 1)} of X`,
      `and ${percent(length, job.yLength, 1)} of Y`,
    ),
    figure('Solved in', duration(statistics.elapsed), `by the “${algorithm}” method`),
  );
}

function emptyAnswer({ unconstrainedLength }) {
  const why = unconstrainedLength
    ? 'The constraints forbid every symbol that X and Y share.'
    : 'X and Y have no symbol in common.';
  return h('section', { class: 'notice' }, h('h2', {}, 'The answer is empty'), h('p', {}, why));
}

function noAnswer({ infeasibleReason, infeasibleConstraintIndex, unconstrainedLength }) {
  const advice =
    infeasibleConstraintIndex === undefined
      ? 'Try again with fewer constraints, or shorter required patterns.'
      : 'Try again without the constraint marked below, or with a different pattern.';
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
        `Without them the answer has ${count(unconstrainedLength, 'symbol')}. `,
      advice,
    ),
  );
}
