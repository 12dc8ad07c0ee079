// The alignment, as a scrolling list of which only the rows in view exist.
import { button, fill, h, onResize } from '../core/dom.js';
import { count, number } from '../core/words.js';
import { CharacterRows } from './character-rows.js';
import { TokenRows } from './token-rows.js';
import { lastAtMost } from './witness.js';

const DIGIT_WIDTH = 8;
// Browsers cap an element's height, so beyond this a scrolled pixel stands for several.
const MOST_PIXELS = 8_000_000;

export class AlignmentView {
  #witness;
  #motifs;
  #rows;
  #margin;
  #differences;
  #drawn = new Map();
  #target = -1;
  #picked;
  #caption = h('p', { class: 'caption', id: 'picked', hidden: true });
  #status = h('span', { class: 'muted', id: 'difference', role: 'status' });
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
      onkeydown: ({ key, ctrlKey, metaKey }) => {
        if ((key === 'n' || key === 'p') && !ctrlKey && !metaKey) {
          this.#step(key === 'n' ? 1 : -1);
        }
      },
    },
    this.#spacer,
  );

  constructor(witness, motifs, signal) {
    this.#witness = witness;
    this.#motifs = motifs;
    this.#differences = witness.differences();
    const lengths = [witness.x.symbols.length, witness.y.symbols.length];
    const digits = number(Math.max(...lengths)).length;
    this.#rows = witness.tokens ? new TokenRows(witness) : new CharacterRows(witness, digits);
    this.#margin = DIGIT_WIDTH * (digits + (witness.tokens ? 4 : 3));
    const sizes = { cell: this.#rows.cell, margin: this.#margin, row: this.#rows.height };
    for (const [name, pixels] of Object.entries(sizes)) {
      this.#viewport.style.setProperty(`--${name}`, `${pixels}px`);
    }
    const parts = [this.#head(), this.#caption, this.#viewport];
    this.element = h('section', { class: 'card alignment' }, parts);
    this.#showStatus();
    onResize(this.#viewport, signal, () => this.#layOut());
  }

  /** Scrolls to a column and points it out. A motif there is shown over others, under a caption. */
  jumpTo(column, motif, caption) {
    this.#picked = motif?.number;
    this.#caption.hidden = !caption;
    fill(this.#caption, caption);
    this.#target = column;
    this.#drawn.clear();
    const above = (this.#viewport.clientHeight / this.#rows.height - 1) / 2;
    this.#scrollTo(this.#rows.rowOf(column) - Math.floor(above));
    this.#showStatus();
  }

  #head() {
    const { x, noun } = this.#witness;
    const goTo = h('input', { type: 'number', min: 1, max: x.symbols.length, required: true });
    const onsubmit = (event) => {
      event.preventDefault();
      this.jumpTo(this.#witness.columnOfX(goTo.valueAsNumber - 1));
    };
    const step = (label, id, by) =>
      button(label, () => this.#step(by), {
        id,
        class: 'small',
        disabled: this.#differences.length === 0,
      });
    const place = noun === 'line' ? 'line' : 'position';
    return h(
      'div',
      { class: 'card-head' },
      h('h2', {}, this.#witness.tokens ? 'Differences' : 'Alignment'),
      Object.entries(this.#keys()).map(([name, meaning]) =>
        h('span', { class: 'muted key' }, h('i', { class: name }), meaning),
      ),
      h(
        'div',
        { class: 'buttons' },
        step('Previous', 'previous-difference', -1),
        step('Next difference', 'next-difference', 1),
        this.#status,
      ),
      h('form', { onsubmit }, h('label', { class: 'muted' }, `Go to ${place} in X`, goTo)),
    );
  }

  /** What the colours mean, by their classes. */
  #keys() {
    const { tokens, tally } = this.#witness;
    if (tokens) {
      return { 'only-x': '− only in X', 'only-y': '+ only in Y' };
    }
    const failing = this.#motifs.some(({ mismatches: { x, y } }) => x.length + y.length > 0);
    return {
      ...(tally
        ? { substitution: 'substitution', skipped: 'gap' }
        : { skipped: 'not in the answer' }),
      ...(failing && { mismatch: 'differs from an anchor' }),
    };
  }

  /** Moves by one difference, from the target if that is in view, and round at the ends. */
  #step(by) {
    const all = this.#differences;
    if (all.length > 0) {
      const inView = this.#target >= 0 && this.#drawn.has(this.#rows.rowOf(this.#target));
      const from = inView ? this.#target : this.#rows.columnOf(this.#firstRow()) - 0.5;
      const passed = all[0] > from ? 0 : lastAtMost(all, from) + 1;
      const index = by > 0 ? passed : passed - (all[passed - 1] === from ? 2 : 1);
      this.jumpTo(all.at(index % all.length));
    }
  }

  #showStatus() {
    const all = this.#differences;
    const index = lastAtMost(all, this.#target);
    this.#status.textContent =
      all[index] === this.#target
        ? `${number(index + 1)} of ${number(all.length)}`
        : count(all.length, 'difference');
  }

  #layOut() {
    const rows = this.#rows;
    // The view opens after a free end, which can be most of a genome.
    const column = rows.count > 0 ? rows.columnOf(this.#firstRow()) : this.#witness.counted[0];
    if (rows.fit(this.#viewport.clientWidth, this.#margin)) {
      this.#drawn.clear();
      this.#spacer.style.height = `${Math.min(rows.count * rows.height, MOST_PIXELS)}px`;
      this.#scrollTo(column && rows.rowOf(column));
    }
    this.#draw();
  }

  /** The pixels of rows that one scrolled pixel stands for. */
  #stretch() {
    const inView = this.#viewport.clientHeight;
    return Math.max(1, (this.#rows.count * this.#rows.height - inView) / (MOST_PIXELS - inView));
  }

  #top() {
    return Math.max(0, this.#viewport.scrollTop) * this.#stretch();
  }

  #firstRow() {
    return Math.floor(this.#top() / this.#rows.height);
  }

  #scrollTo(row) {
    this.#viewport.scrollTop = Math.ceil((row * this.#rows.height) / this.#stretch());
    this.#draw();
  }

  #draw() {
    const [rows, top, first] = [this.#rows, this.#top(), this.#firstRow()];
    const below = Math.ceil((top + this.#viewport.clientHeight) / rows.height) + 1;
    const [from, to] = [rows.columnOf(first), rows.columnOf(below)];
    const motifs = this.#motifs.filter((motif) => motif.column <= to && motif.lastColumn >= from);
    const marks = (column, cell) => this.#marks(motifs, column, cell);
    const before = this.#drawn;
    this.#drawn = new Map();
    for (let row = first; row < Math.min(rows.count, below); row++) {
      this.#drawn.set(row, before.get(row) ?? rows.draw(row, marks));
    }
    fill(this.#window, [...this.#drawn.values()]);
    this.#window.style.top = `${this.#viewport.scrollTop - (top % rows.height)}px`;
  }

  /**
   * The class and tooltip of a column, and the sides on which it fails an anchor. Of motifs that
   * overlap, the one picked gives the colour, and else the shortest.
   */
  #marks(motifs, column, cell) {
    const size = (motif) => (motif.number === this.#picked ? -1 : motif.lastColumn - motif.column);
    const here = motifs.filter((one) => one.covers(column, cell)).sort((a, b) => size(a) - size(b));
    const [motif] = here;
    const has = (side) => cell[`${side}Symbol`] !== undefined;
    const judges = this.#picked && motif?.number === this.#picked ? [motif] : here;
    const failing = ['x', 'y'].filter(
      (side) => has(side) && judges.some(({ mismatches }) => mismatches[side].includes(cell[side])),
    );
    const substitution = this.#witness.tally && has('x') && has('y');
    const classes = [
      !cell.matched && (substitution ? 'substitution' : 'skipped'),
      motif && `motif ${motif.colour}`,
      column === this.#target && 'target',
    ];
    const title = motif && `Constraint ${motif.number}${motif.dropped ? ', dropped' : ''}`;
    return { attributes: { class: classes.filter(Boolean).join(' '), title }, failing };
  }
}
