// An anchor's mismatches: how many, where, and in words.
import { h } from '../core/dom.js';
import { count, excerpt, visible } from '../core/words.js';

/** A primer with a mismatch among this many last bases is the likeliest to fail. */
export const NEAR_END = 5;

const LISTED = 4;

export function isKept(report) {
  return report.status === 'ANCHOR_STATUS_KEPT';
}

/** The mismatches of the worse site. Lacking a site is worse than any number. */
export function mismatchCount({ x, y }) {
  return Math.max(...[x, y].map((site) => site?.mismatches.length ?? Number.MAX_SAFE_INTEGER));
}

/** How many bases lie between the 3′ end and the mismatch nearest to it. */
export function fromThreePrimeEnd({ x, y }) {
  const all = [x, y].flatMap((site) => site?.mismatches ?? []);
  return Math.min(Number.MAX_SAFE_INTEGER, ...all.map((one) => one.fromThreePrimeEnd));
}

/** A sentence for each site that has mismatches. Only `bases` have a 3′ end. */
export function mismatchWords(report, bases) {
  const place = ({ position, fromThreePrimeEnd: distance }) => {
    if (!bases) {
      return ` at position ${position + 1}`;
    }
    return distance === 0 ? ' at the 3′ end' : ` ${count(distance, 'base')} from the 3′ end`;
  };
  return ['x', 'y']
    .filter((side) => report[side]?.mismatches.length > 0)
    .map((side) => {
      const all = report[side].mismatches;
      const last = all.slice(-LISTED).reverse();
      const each = last.map((one) => `${visible(one.expected)}→${visible(one.found)}${place(one)}`);
      const more = all.length > LISTED ? '; …' : '';
      return `${count(all.length, 'mismatch')} in ${side.toUpperCase()}: ${each.join('; ')}${more}`;
    });
}

/** A pattern's start, with the symbols that a site fails marked. A PROSITE element is no symbol. */
export function markedPattern({ pattern, syntax }, report, most) {
  const text = excerpt(pattern, most);
  if (!report || pattern.tokens || syntax === 'PATTERN_SYNTAX_PROSITE') {
    return text;
  }
  const sites = [report.x, report.y];
  const failed = new Set(sites.flatMap((site) => site?.mismatches ?? []).map((m) => m.position));
  return [...text].map((symbol, at) =>
    failed.has(at) ? h('mark', { class: 'mismatch' }, symbol) : symbol,
  );
}
