// A job's answer: the figures, the plot, the constraints, the alignment and the downloads.
import { request } from '../core/api.js';
import { h } from '../core/dom.js';
import { count, nounOf, number } from '../core/words.js';
import { AlignmentView } from './alignment.js';
import { answerCard } from './answer.js';
import { captionOf, clashes, constraintList } from './constraints.js';
import { figures } from './figures.js';
import { motifsOf } from './motifs.js';
import { Plot } from './plot.js';
import { Witness } from './witness.js';

/** The result with the lists of all its pages, and the server's `remarks` on it. */
export async function fetchResult(id, bestEffort, signal) {
  const [result, remarks] = await Promise.all([
    fetchPages(id, bestEffort, signal),
    request('GET', `dashboard/jobs/${id}/remarks?bestEffort=${bestEffort}`, { signal }),
  ]);
  return { ...result, remarks };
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
      const [first] = pages;
      const joined = (list) => pages.flatMap((one) => list(one) ?? []);
      const pairs = joined(({ alignment }) => alignment?.pairs);
      return {
        ...first,
        witness: joined(({ witness }) => witness),
        anchors: joined(({ anchors }) => anchors),
        alignment: first.alignment && { ...first.alignment, pairs },
      };
    }
  }
}

export function resultView(job, problem, result, signal) {
  const constraints = (options) =>
    constraintList(problem, result, { explain: job.explain, ...options });
  if (!result.feasible) {
    return [noAnswer(problem, result), constraints()];
  }
  const witness = new Witness(problem, result);
  const { chance } = result.remarks;
  const top = [
    result.unproven && unproven(problem, result),
    figures(job, problem, result, witness),
    Boolean(chance) && h('p', { class: 'notice warn', id: 'chance' }, chance),
    absentPatterns(result),
  ];
  // An alignment with scores has columns to show even where none of them matches.
  if (result.alignment ? witness.columns === 0 : result.length === 0) {
    return [top, !result.unproven && emptyAnswer(problem, result), constraints()];
  }
  const motifs = motifsOf(problem, result, witness);
  const alignment = new AlignmentView(witness, motifs, signal);
  const jump = (column, motif) =>
    alignment.jumpTo(column, motif, motif && captionOf(problem, motif));
  const plot = new Plot(witness, motifs, signal, jump);
  const onMotif = (motif) => {
    plot.zoomTo(motif);
    jump(motif.focus, motif);
    alignment.element.scrollIntoView({ block: 'nearest' });
  };
  const overview = h(
    'div',
    { class: 'beside' },
    plot.element,
    h(
      'div',
      { class: 'stack' },
      constraints({ motifs, onMotif }),
      answerCard(job, problem, result),
    ),
  );
  // Whoever compares words or lines has come for the differences.
  return [top, witness.tokens ? [alignment.element, overview] : [overview, alignment.element]];
}

/** A kept pattern is easily taken for one that is present. */
function absentPatterns({ scattered = [] }) {
  const size = scattered.filter(
    ({ unbrokenInX, unbrokenInY }) => !unbrokenInX || !unbrokenInY,
  ).length;
  return (
    size > 0 &&
    h(
      'p',
      { class: 'notice warn', id: 'absent' },
      `${count(size, 'pattern')} in the answer ${size === 1 ? 'has' : 'have'} no unbroken site in one sequence or both. `,
      'The answer spells such a pattern by leaving symbols out, which does not show that it is present.',
    )
  );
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
