// The rows of an alignment of characters: X above Y, wrapped into blocks of columns.
import { h } from '../core/dom.js';
import { number, visible } from '../core/words.js';

const CELL = { narrow: 10, wide: 16 };
const PADDING = 32;

export class CharacterRows {
  height = 76;
  count = 0;
  #witness;
  #digits;
  #perRow = 0;

  /** The positions take this many digits. */
  constructor(witness, digits) {
    this.#witness = witness;
    this.#digits = digits;
    const narrow = [witness.x, witness.y].every(
      ({ symbols }) => typeof symbols === 'string' && !/[\u1100-\uffff]/.test(symbols),
    );
    this.cell = narrow ? CELL.narrow : CELL.wide;
  }

  /** Fits the rows to a width that has a margin for positions. Returns whether they changed. */
  fit(width, margin) {
    const before = this.#perRow;
    this.#perRow = Math.max(5, 5 * Math.floor((width - margin - PADDING) / this.cell / 5));
    this.count = Math.ceil(this.#witness.columns / this.#perRow);
    return this.#perRow !== before;
  }

  rowOf(column) {
    return Math.floor(column / this.#perRow);
  }

  columnOf(row) {
    return row * this.#perRow;
  }

  /** A row's element. marks(column, cell) gives a column's attributes, and its sides that fail. */
  draw(row, marks) {
    const first = this.columnOf(row);
    const length = Math.min(this.#perRow, this.#witness.columns - first);
    const cells = Array.from({ length }, (_, offset) => {
      const cell = this.#witness.at(first + offset);
      const { xSymbol = '-', ySymbol = '-', matched } = cell;
      const { attributes, failing } = marks(first + offset, cell);
      const symbol = (side, text) =>
        failing.includes(side) ? h('mark', { class: 'mismatch' }, visible(text)) : visible(text);
      const link = matched ? '|' : ' ';
      return h('span', attributes, symbol('x', xSymbol), `\n${link}\n`, symbol('y', ySymbol));
    });
    const start = this.#witness.at(first);
    const [x, y] = ['x', 'y'].map((side) =>
      number(Math.min(start[side] + 1, this.#witness[side].symbols.length)).padStart(this.#digits),
    );
    return h('div', { class: 'block' }, h('div', { class: 'position' }, `X ${x}\n\nY ${y}`), cells);
  }
}
