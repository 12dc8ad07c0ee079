// The controls that filter, search and sort a long list of constraints.
import { fill, h, select } from '../core/dom.js';
import { excerpt, number } from '../core/words.js';
import { NEAR_END, fromThreePrimeEnd, mismatchCount } from './anchors.js';

const LAST = Number.MAX_SAFE_INTEGER;

/** Each order's label, and its key for an anchor's report. The least key comes first. */
const ORDERS = {
  most: ['Most mismatches first', (report) => -mismatchCount(report)],
  fewest: ['Fewest mismatches first', mismatchCount],
  end: ['Mismatch nearest the 3′ end first', fromThreePrimeEnd],
  place: ['By position in X', (report) => report.x?.start ?? LAST],
};

/** Fills the list with the entries' elements, now and whenever a control changes. */
export function filters(entries, list, bases) {
  const groups = groupsOf(entries, bases);
  const show = () => {
    const wanted = search.value.trim().toLowerCase();
    const key = ({ report }) => (report && order.value ? ORDERS[order.value][1](report) : LAST);
    const passing = (groups[group.value]?.members ?? entries)
      .filter(({ pattern }) =>
        `${pattern?.name} ${excerpt(pattern ?? {}, 1000)}`.toLowerCase().includes(wanted),
      )
      .sort((a, b) => key(a) - key(b))
      .map(({ element }) => element);
    fill(list, passing.length > 0 ? passing : h('li', { class: 'muted' }, 'None matches.'));
    list.scrollTop = 0;
  };
  const choices = Object.entries(groups)
    .filter(([, { members }]) => members.length > 0)
    .map(([key, { label, members }]) => [key, `${label} (${number(members.length)})`]);
  const group = select(
    { '': `All (${number(entries.length)})`, ...Object.fromEntries(choices) },
    { 'aria-label': 'Constraints to show', onchange: show },
  );
  const orders = Object.entries(ORDERS)
    .filter(([key]) => bases || key !== 'end')
    .map(([key, [label]]) => [key, label]);
  const order = select(
    { '': 'In the order given', ...Object.fromEntries(orders) },
    {
      id: 'sort',
      'aria-label': 'Order of the constraints',
      hidden: !entries.some(({ report }) => report),
      onchange: show,
    },
  );
  const search = h('input', {
    type: 'search',
    'aria-label': 'Search the constraints',
    placeholder: 'Name or pattern',
    oninput: show,
  });
  group.value = choices[0]?.[0] === 'clashing' ? 'clashing' : '';
  show();
  return h('div', { class: 'filters' }, group, search, order);
}

function groupsOf(entries, bases) {
  const group = (label, test) => ({ label, members: entries.filter(test) });
  const reasons = entries
    .filter(({ dropped, report }) => dropped && report)
    .map(({ report }) => [report.status, report.reason]);
  const byReason = [...new Map(reasons)].map(([status, reason]) => [
    status,
    group(`Dropped: ${reason}`, ({ report }) => report?.status === status),
  ]);
  return {
    clashing: group('Clashing', ({ clashing }) => clashing),
    impossible: group('Impossible even alone', ({ cost }) => cost && cost.cost === undefined),
    kept: group('Kept', ({ kept }) => kept),
    dropped: group('Dropped', ({ dropped }) => dropped),
    ...Object.fromEntries(byReason),
    end: group(
      `Mismatch in the last ${NEAR_END} bases`,
      ({ report }) => bases && report && fromThreePrimeEnd(report) < NEAR_END,
    ),
    absent: group('No unbroken site', ({ broken }) => broken),
    scattered: group('Scattered', ({ scattered }) => scattered),
    costing: group('With a cost', ({ cost }) => cost?.cost > 0),
  };
}
