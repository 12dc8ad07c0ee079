// A problem's constraints, with what became of each. A long list can be searched and filtered.
import { button, fill, h, select } from '../core/dom.js';
import { KINDS, SYNTAXES, intervalsText, isAnchor, isForbidden } from '../core/kinds.js';
import { excerpt, number, span } from '../core/words.js';

const LONG = 8;

/**
 * Null without constraints. `scattered` has a sentence for each index that it applies to, and
 * `explain` says whether the job asked for costs.
 */
export function constraintList(
  problem,
  result = {},
  { motifs = [], scattered = {}, onMotif, explain = false } = {},
) {
  if (problem.constraints.length === 0) {
    return null;
  }
  const byIndex = (list = []) => new Map(list.map((item) => [item.constraintIndex, item]));
  const [costs, placed, marked] = [result.costs, result.placements, motifs].map(byIndex);
  const clashing = clashes(result);
  const entries = problem.constraints.map((constraint, index) => {
    const optional = result.feasible && constraint.weight !== undefined;
    const entry = {
      ...constraint,
      index,
      motif: marked.get(index),
      cost: costs.get(index),
      scattered: scattered[index],
      kept: optional && placed.has(index),
      dropped: optional && !placed.has(index),
      clashing: clashing.includes(index),
      impossible: costs.has(index) && costs.get(index).cost === undefined,
      costly: costs.get(index)?.cost > 0,
    };
    return { ...entry, element: item(entry, clashing.length, onMotif) };
  });
  const long = entries.length > LONG;
  const list = h(
    'ol',
    { tabindex: entries.length > 2 && 0, 'aria-label': 'Constraints' },
    entries.map(({ element }) => element),
  );
  const hint = [
    problem.ordered && 'In this order.',
    motifs.length > 0 && 'Click a motif to jump to it.',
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
    long && filters(entries, list),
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

function filters(entries, list) {
  const groups = {
    clashing: 'Clashing',
    impossible: 'Impossible even alone',
    kept: 'Kept',
    dropped: 'Dropped',
    scattered: 'Scattered',
    costly: 'With a cost',
  };
  const choices = Object.entries(groups).flatMap(([key, label]) => {
    const size = entries.filter((entry) => entry[key]).length;
    return size > 0 ? [[key, `${label} (${number(size)})`]] : [];
  });
  const show = () => {
    const wanted = search.value.trim().toLowerCase();
    const passing = entries
      .filter((entry) => !group.value || entry[group.value])
      .filter(({ pattern }) =>
        `${pattern?.name} ${excerpt(pattern ?? {}, 1000)}`.toLowerCase().includes(wanted),
      )
      .map(({ element }) => element);
    fill(list, passing.length > 0 ? passing : h('li', { class: 'muted' }, 'None matches.'));
  };
  const group = select(
    { '': `All (${number(entries.length)})`, ...Object.fromEntries(choices) },
    { 'aria-label': 'Constraints to show', onchange: show },
  );
  const search = h('input', {
    type: 'search',
    'aria-label': 'Search the constraints',
    placeholder: 'Name or pattern',
    oninput: show,
  });
  group.value = choices[0]?.[0] === 'clashing' ? 'clashing' : '';
  show();
  return h('div', { class: 'filters' }, group, search);
}

function item(entry, clashCount, onMotif) {
  const { index, pattern, intervals, motif } = entry;
  const content = [
    h('span', { class: `marker ${motif?.colour ?? ''}` }, String(index + 1)),
    h(
      'span',
      { class: 'what' },
      h(
        'span',
        {},
        pattern?.name && [h('b', {}, pattern.name), ' '],
        h('code', {}, intervals ? intervalsText(intervals) : excerpt(pattern, 80)),
      ),
      h('span', { class: 'muted' }, facts(entry).filter(Boolean).join(' · ')),
      entry.dropped && h('strong', {}, 'Dropped'),
      entry.clashing &&
        h('strong', {}, clashCount > 1 ? 'Clashes with the others marked' : 'This cannot be met'),
      entry.scattered &&
        h(
          'span',
          { class: 'caution' },
          `It is ${entry.scattered}. To align a real occurrence, make it an anchor.`,
        ),
    ),
    motif &&
      h(
        'span',
        { class: 'where muted' },
        h('span', {}, `X ${span(motif.xStart, motif.xEnd)}`),
        h('span', {}, `Y ${span(motif.yStart, motif.yEnd)}`),
        motif.reverseStrand && h('span', {}, 'reverse strand'),
      ),
  ];
  const attributes = { class: 'constraint' };
  return h(
    'li',
    {},
    motif ? button(content, () => onMotif(motif), attributes) : h('div', attributes, content),
  );
}

function facts({ kind, syntax, bothStrands, weight, kept, cost }) {
  const optional = weight !== undefined && !isForbidden(kind);
  return [
    optional && !isAnchor(kind) ? KINDS[kind].replace('Must', 'May') : KINDS[kind],
    syntax !== 'PATTERN_SYNTAX_LITERAL' && SYNTAXES[syntax],
    bothStrands && 'both strands',
    optional && `${kept ? 'kept, ' : ''}worth ${number(weight)}`,
    cost &&
      (cost.cost === undefined
        ? 'impossible even alone'
        : `costs\u00a0${number(cost.cost)}\u00a0alone`),
  ];
}
