// The rows of an alignment of words or lines: X beside Y, or where that is too narrow, one column
// as in a unified diff. A long token goes on over further rows, and is broken here rather than by
// the browser, so that rows can be counted without being drawn.
import { h } from '../core/dom.js';
import { number, visible } from '../core/words.js';
import { lastAtMost } from './witness.js';

const SIGNS = { x: '−', y: '+' };
const PADDING = 8;
const LEAST_WIDTH_FOR_TWO = 640;
// From here on characters can take two cells, and an emoji, which is two code units, takes under four.
const WIDE = 0x1100;
const NOT_ONE_CELL = /[\t\u1100-\uffff]/;

export class TokenRows {
  height = 22;
  cell = 8;
  count = 0;
  #witness;
  #cells = 0;
  #single = false;
  #firstRow;
  #drawn = { column: -1 };

  constructor(witness) {
    this.#witness = witness;
    this.#firstRow = new Int32Array(witness.columns);
  }

  /** Fits the rows to a width that has a margin for positions. Returns whether they changed. */
  fit(width, margin) {
    const single = width < LEAST_WIDTH_FOR_TWO;
    const cells = Math.max(
      4,
      Math.floor((width / (single ? 1 : 2) - margin - PADDING) / this.cell),
    );
    if (cells === this.#cells && single === this.#single) {
      return false;
    }
    this.#single = single;
    this.#cells = cells;
    this.#drawn = { column: -1 };
    this.count = 0;
    const rows = (token) => {
      if (token === undefined) {
        return 0;
      }
      const short = token.length <= cells && !NOT_ONE_CELL.test(token);
      return short ? 1 : breaks(shown(token), cells).length;
    };
    for (let column = 0; column < this.#firstRow.length; column++) {
      const { xSymbol, ySymbol, matched } = this.#witness.at(column);
      this.#firstRow[column] = this.count;
      const [x, y] = [rows(xSymbol), matched ? 0 : rows(ySymbol)];
      this.count += single ? x + y : Math.max(x, y);
    }
    return true;
  }

  /** The row that a reader of a column wants: for two lines that differ, where they first do. */
  rowOf(column) {
    const { sides } = this.#layOut(column);
    const rows = sides.map(({ starts, changed }) => lastAtMost(starts, changed[0]));
    return this.#firstRow[column] + (this.#single ? rows[0] : Math.max(...rows));
  }

  columnOf(row) {
    return lastAtMost(this.#firstRow, row);
  }

  /** A row's element. marks(column, cell) gives a column's attributes. */
  draw(row, marks) {
    const column = this.columnOf(row);
    const { cell, sides } = this.#layOut(column);
    const line = row - this.#firstRow[column];
    const [x, y] = sides;
    const above = x.offset === null ? 0 : x.starts.length;
    const one = () => (line < above ? half(x, line) : half(y, line - above));
    const halves = this.#single ? one() : [half(x, line), half(y, line)];
    const pair = h('div', marks(column, cell).attributes, halves);
    pair.classList.toggle('single', this.#single);
    pair.classList.add('pair');
    return pair;
  }

  /** The last column is remembered, since a token can have thousands of rows. */
  #layOut(column) {
    if (column !== this.#drawn.column) {
      const cell = this.#witness.at(column);
      const texts = [cell.xSymbol, cell.ySymbol].map((token) => shown(token ?? ''));
      const [head, tail] = sharedEnds(...texts);
      const sides = ['x', 'y'].map((side, index) => ({
        offset: cell[`${side}Symbol`] === undefined ? null : cell[side],
        text: texts[index],
        only: !cell.matched && cell[`${side}Symbol`] !== undefined && side,
        starts: breaks(texts[index], this.#cells),
        changed: cell.matched ? [0, 0] : [head, texts[index].length - tail],
      }));
      this.#drawn = { column, cell, sides };
    }
    return this.#drawn;
  }
}

/** One row of one side's token, after its number. A sign says, as a diff's does, who has it. */
function half({ offset, text, starts, changed, only }, line) {
  const [start = text.length, end = text.length] = starts.slice(line, line + 2);
  const [from, to] = changed.map((at) => Math.min(end, Math.max(start, at)));
  const marked = from < to && h('mark', {}, text.slice(from, to));
  const colour = only ? `only-${only}` : '';
  const label = line === 0 && offset !== null && `${number(offset + 1)} ${SIGNS[only] ?? ' '}`;
  return [
    h('span', { class: `position ${colour}` }, label),
    h('span', { class: colour }, text.slice(start, from), marked, text.slice(to, end)),
  ];
}

function shown(token) {
  return visible(token.replaceAll('\t', '→ '));
}

/** The offsets at which a text's rows start: after a space where there is one. */
function breaks(text, cells) {
  const starts = [0];
  let [used, afterSpace] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    used += text.charCodeAt(at) < WIDE ? 1 : 2;
    if (used > cells) {
      at = afterSpace > starts.at(-1) ? afterSpace : at - Number(splitsPair(text, at));
      starts.push(at--);
      used = 0;
    } else if (text[at] === ' ') {
      afterSpace = at + 1;
    }
  }
  return starts;
}

/** How many code units two texts share at their start, and then at their end. */
function sharedEnds(x, y) {
  const most = Math.min(x.length, y.length);
  let [head, tail] = [0, 0];
  while (head < most && x[head] === y[head]) {
    head++;
  }
  head -= Number(splitsPair(x, head));
  while (head + tail < most && x.at(-tail - 1) === y.at(-tail - 1)) {
    tail++;
  }
  return [head, tail - Number(splitsPair(x, x.length - tail))];
}

function splitsPair(text, at) {
  return text.codePointAt(at - 1) > 0xffff;
}
