// A problem's constraints, with what became of each.
import { button, h } from '../core/dom.js';
import { KINDS, SYNTAXES, intervalsText, isAnchor, isForbidden } from '../core/kinds.js';
import { count, hasBases, number, span } from '../core/words.js';
import { markedPattern, mismatchWords } from './anchors.js';
import { filters } from './constraint-filters.js';

const LONG = 8;

/** Null without constraints. `explain` says whether the job asked for costs. */
export function constraintList(problem, result = {}, { motifs = [], onMotif, explain } = {}) {
  if (problem.constraints.length === 0) {
    return null;
  }
  const byIndex = (list = []) => new Map(list.map((item) => [item.constraintIndex, item]));
  const [costs, placed, marked] = [result.costs, result.placements, motifs].map(byIndex);
  const [reports, broken] = [result.anchors, result.scattered].map(byIndex);
  const bases = hasBases(problem);
  const clashing = clashes(result);
  const entries = problem.constraints.map((constraint, index) => {
    const optional = result.feasible && constraint.weight !== undefined;
    const entry = {
      ...constraint,
      index,
      motif: marked.get(index),
      cost: costs.get(index),
      report: reports.get(index),
      broken: broken.get(index),
      scattered: result.remarks?.scattered[index],
      kept: optional && placed.has(index),
      dropped: optional && !placed.has(index),
      clashing: clashing.includes(index),
    };
    return { ...entry, element: item(entry, clashing.length, bases, onMotif) };
  });
  const reported = entries.filter(({ report }) => report).length;
  const long = entries.length > LONG || (reported > 2 && entries.some(({ dropped }) => dropped));
  const list = h(
    'ol',
    { tabindex: entries.length > 2 && 0, 'aria-label': 'Constraints' },
    entries.map(({ element }) => element),
  );
  const hint = [
    problem.ordered && 'In this order.',
    motifs.length > 0 && 'Click one to jump to it.',
  ];
  return h(
    'section',
    { class: 'card constraints' },
    h(
      'div',
      { class: 'card-head' },
      h('h2', {}, 'Constraints'),
      h('span', { class: 'muted' }, hint.filter(Boolean).join(' ')),
    ),
    explain && costs.size === 0 && missingCosts(result),
    long && filters(entries, list, bases),
    list,
  );
}

function missingCosts({ unproven }) {
  const why = unproven
    ? 'that needs a proven answer'
    : 'time or memory ran out after the result was proven';
  return h(
    'p',
    { class: 'muted', id: 'no-costs' },
    `What each constraint costs alone is not known: ${why}.`,
  );
}

/** The indexes of the constraints that have no answer together. */
export function clashes({ conflictingConstraints = [], infeasibleConstraintIndex: alone }) {
  return conflictingConstraints.length === 0 && alone !== undefined
    ? [alone]
    : conflictingConstraints;
}

/** One line about a motif, for the alignment to show when it has been taken there. */
export function captionOf(problem, { constraintIndex, number: label, dropped, report }) {
  const constraint = problem.constraints[constraintIndex];
  const words = [
    report?.reverseStrand && 'reverse strand',
    dropped && `dropped: ${report.reason}`,
    ...(report ? mismatchWords(report, hasBases(problem)) : []),
  ];
  return [`${label}. `, naming(constraint, report), words.filter(Boolean).map((w) => ` · ${w}`)];
}

function naming(constraint, report) {
  const { pattern, intervals } = constraint;
  return [
    pattern?.name && [h('b', {}, pattern.name), ' '],
    h('code', {}, intervals ? intervalsText(intervals) : markedPattern(constraint, report, 80)),
  ];
}

function item(entry, clashCount, bases, onMotif) {
  const { index, motif, report } = entry;
  const content = [
    h('span', { class: `marker ${motif?.colour ?? ''}` }, String(index + 1)),
    h(
      'span',
      { class: 'what' },
      h('span', {}, naming(entry, report)),
      h('span', { class: 'muted' }, facts(entry).filter(Boolean).join(' · ')),
      entry.dropped && h('strong', {}, report ? `Dropped: ${report.reason}` : 'Dropped'),
      report && mismatchWords(report, bases).map((words) => h('span', { class: 'fault' }, words)),
      entry.clashing &&
        h('strong', {}, clashCount > 1 ? 'Clashes with the others marked' : 'This cannot be met'),
      caution(entry) && h('span', { class: 'caution' }, caution(entry)),
    ),
    motif && where(motif),
  ];
  const attributes = { class: 'constraint' };
  return h(
    'li',
    {},
    motif ? button(content, () => onMotif(motif), attributes) : h('div', attributes, content),
  );
}

/** An anchor is advised only for a pattern that has the sites to be one. */
function caution({ scattered, broken }) {
  if (!broken) {
    return scattered && `It is ${scattered}. To align a real occurrence, make it an anchor.`;
  }
  const lacking = [!broken.unbrokenInX && 'X', !broken.unbrokenInY && 'Y'].filter(Boolean);
  const lack =
    lacking.length > 0
      ? `It has no unbroken site in ${lacking.join(' or ')}.`
      : 'Its sites in X and Y are on opposite strands.';
  return `${lack} The answer spells it ${scattered ?? 'by leaving symbols out'}.`;
}

function where({ xStart, xEnd, yStart, yEnd, reverseStrand, dropped, report }) {
  const site = (side, start, end) =>
    `${side.toUpperCase()} ${dropped && !report[side] ? 'no site' : span(start, end)}`;
  return h(
    'span',
    { class: 'where muted' },
    h('span', {}, site('x', xStart, xEnd)),
    h('span', {}, site('y', yStart, yEnd)),
    (report?.reverseStrand ?? reverseStrand) && h('span', {}, 'reverse strand'),
  );
}

/** Why an anchor was dropped says more than that it is impossible. */
function facts({ kind, syntax, bothStrands, mismatches, weight, kept, dropped, report, cost }) {
  const optional = weight !== undefined && !isForbidden(kind);
  return [
    optional && !isAnchor(kind) ? KINDS[kind].replace('Must', 'May') : KINDS[kind],
    syntax !== 'PATTERN_SYNTAX_LITERAL' && SYNTAXES[syntax],
    bothStrands && 'both strands',
    mismatches > 0 && `up to ${count(mismatches, 'mismatch')}`,
    optional && `${kept ? 'kept, ' : ''}worth\u00a0${number(weight)}`,
    cost &&
      (cost.cost === undefined
        ? !(dropped && report) && 'impossible even alone'
        : `costs\u00a0${number(cost.cost)}\u00a0alone`),
  ];
}
