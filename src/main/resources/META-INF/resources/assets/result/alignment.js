// The alignment, as a scrolling list of which only the rows in view exist. Text is wrapped into
// blocks of columns; tokens get a row each, side by side.
import { fill, h, onResize } from '../core/dom.js';
import { number, visible } from '../core/words.js';

const BLOCK = { height: 76, cell: 10, wideCell: 16, digit: 8, padding: 32 };
const TOKEN_ROW_HEIGHT = 24;
// Browsers cap an element's height, so beyond this a scrolled pixel stands for several.
const MOST_PIXELS = 8_000_000;

export class AlignmentView {
  #witness;
  #motifAt;
  #rows = new Map();
  #rowHeight;
  #cell;
  #margin;
  #perRow = 0;
  #target;
  #window = h('div', { class: 'window' });
  #spacer = h('div', { class: 'spacer' }, this.#window);
  #viewport = h(
    'div',
    {
      class: 'viewport',
      tabindex: 0,
      role: 'region',
      'aria-label': 'Alignment',
      onscroll: () => this.#draw(),
    },
    this.#spacer,
  );

  constructor(witness, motifs, signal) {
    this.#witness = witness;
    this.#motifAt = new Map(
      motifs.flatMap((motif) => motif.columns.map((column) => [column, motif])),
    );
    const sides = [witness.x.symbols, witness.y.symbols];
    const narrow = sides.every(
      (symbols) => typeof symbols === 'string' && !/[\u1100-\uffff]/.test(symbols),
    );
    this.#cell = narrow ? BLOCK.cell : BLOCK.wideCell;
    this.#margin = BLOCK.digit * (number(Math.max(sides[0].length, sides[1].length)).length + 3);
    this.#rowHeight = witness.tokens ? TOKEN_ROW_HEIGHT : BLOCK.height;
    for (const [name, pixels] of Object.entries({
      cell: this.#cell,
      margin: this.#margin,
      row: this.#rowHeight,
    })) {
      this.#viewport.style.setProperty(`--${name}`, `${pixels}px`);
    }
    const goTo = h('input', { type: 'number', min: 1, max: sides[0].length, required: true });
    const onsubmit = (event) => {
      event.preventDefault();
      this.jumpTo(witness.columnOfX(goTo.valueAsNumber - 1));
    };
    this.element = h(
      'section',
      { class: 'card alignment' },
      h(
        'div',
        { class: 'card-head' },
        h('h2', {}, 'Alignment'),
        h('span', { class: 'muted key' }, h('i', { class: 'skipped' }), 'not in the answer'),
        h('form', { onsubmit }, h('label', { class: 'muted' }, 'Go to position in X', goTo)),
      ),
      this.#viewport,
    );
    onResize(this.#viewport, signal, () => this.#layOut());
  }

  /** Scrolls to a column and points it out. */
  jumpTo(column) {
    this.#target = column;
    this.#rows.clear();
    const above = (this.#viewport.clientHeight - this.#rowHeight) / 2;
    this.#scrollTo(Math.floor(column / this.#perRow) - Math.floor(above / this.#rowHeight));
  }

  #layOut() {
    const fit = (this.#viewport.clientWidth - this.#margin - BLOCK.padding) / this.#cell;
    const perRow = this.#witness.tokens ? 1 : Math.max(5, 5 * Math.floor(fit / 5));
    if (perRow !== this.#perRow) {
      const firstColumn = Math.floor(this.#top() / this.#rowHeight) * this.#perRow;
      this.#perRow = perRow;
      this.#rows.clear();
      this.#spacer.style.height = `${Math.min(this.#height(), MOST_PIXELS)}px`;
      this.#scrollTo(Math.floor(firstColumn / perRow));
    }
    this.#draw();
  }

  #rowCount() {
    return Math.ceil(this.#witness.columns / (this.#perRow || 1));
  }

  #height() {
    return this.#rowCount() * this.#rowHeight;
  }

  /** The pixels of rows that one scrolled pixel stands for. */
  #stretch() {
    const inView = this.#viewport.clientHeight;
    return Math.max(1, (this.#height() - inView) / (MOST_PIXELS - inView));
  }

  #top() {
    return Math.max(0, this.#viewport.scrollTop) * this.#stretch();
  }

  #scrollTo(row) {
    this.#viewport.scrollTop = Math.ceil((row * this.#rowHeight) / this.#stretch());
    this.#draw();
  }

  #draw() {
    const top = this.#top();
    const first = Math.floor(top / this.#rowHeight);
    const end = Math.min(
      this.#rowCount(),
      Math.ceil((top + this.#viewport.clientHeight) / this.#rowHeight) + 1,
    );
    const before = this.#rows;
    this.#rows = new Map();
    for (let row = first; row < end; row++) {
      this.#rows.set(
        row,
        before.get(row) ?? (this.#witness.tokens ? this.#pair(row) : this.#block(row)),
      );
    }
    fill(this.#window, [...this.#rows.values()]);
    this.#window.style.top = `${this.#viewport.scrollTop - (top % this.#rowHeight)}px`;
  }

  /** The class and tooltip of a column. */
  #marks(column, matched) {
    const motif = this.#motifAt.get(column);
    const classes = [
      !matched && 'skipped',
      motif && `motif ${motif.colour}`,
      column === this.#target && 'target',
    ];
    return {
      class: classes.filter(Boolean).join(' '),
      title: motif && `Constraint ${motif.number}`,
    };
  }

  #block(row) {
    const first = row * this.#perRow;
    const start = this.#witness.at(first);
    const cells = [];
    for (
      let column = first;
      column < Math.min(first + this.#perRow, this.#witness.columns);
      column++
    ) {
      const { xSymbol = '-', ySymbol = '-', matched } = this.#witness.at(column);
      const lines = [visible(xSymbol), matched ? '|' : ' ', visible(ySymbol)];
      cells.push(h('span', this.#marks(column, matched), lines.join('\n')));
    }
    const position = (side) =>
      number(Math.min(start[side] + 1, this.#witness[side].symbols.length));
    const [x, y] = ['x', 'y'].map((side) =>
      position(side).padStart(this.#margin / BLOCK.digit - 3),
    );
    return h('div', { class: 'block' }, h('div', { class: 'position' }, `X ${x}\n\nY ${y}`), cells);
  }

  #pair(column) {
    const { x, y, xSymbol, ySymbol, matched } = this.#witness.at(column);
    const side = (offset, token) => [
      h('span', { class: 'position' }, token !== undefined && number(offset + 1)),
      h('span', { title: token }, visible((token ?? '').replaceAll('\t', '  '))),
    ];
    const pair = h('div', this.#marks(column, matched), side(x, xSymbol), side(y, ySymbol));
    pair.classList.add('pair');
    return pair;
  }
}
