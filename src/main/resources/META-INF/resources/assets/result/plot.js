// The witness plot's view, and the ways to move it: buttons, keys, dragging and the wheel.
import { button, h, onResize } from '../core/dom.js';
import { span } from '../core/words.js';
import { drawPlot, frameOf } from './plot-drawing.js';

const FEWEST_SYMBOLS = 20;
const CLICK_SLACK = 4;
const MARKER_REACH = 16;

/** The part of one sequence that is in view. */
class Range {
  constructor(length) {
    this.length = Math.max(1, length);
    this.start = 0;
    this.size = this.length;
  }

  /** The offset at a share of the way across. */
  at(share) {
    return this.start + share * this.size;
  }

  /** Shows this many symbols, with an offset at a share of the way across if the ends allow. */
  show(size, offset, share) {
    this.size = Math.min(this.length, Math.max(FEWEST_SYMBOLS, size));
    this.start = Math.min(this.length - this.size, Math.max(0, offset - share * this.size));
  }
}

export class Plot {
  #witness;
  #motifs;
  #x;
  #y;
  #pending = false;
  #markers = [];
  #caption = h('span', { class: 'muted', id: 'plot-range' });
  #canvas = h('canvas', {
    tabindex: 0,
    role: 'img',
    'aria-label': 'The matches, plotted through X by Y. Plus and minus zoom, and arrow keys move.',
  });

  /** Calls onPick with the alignment column under a click, and the motif there if there is one. */
  constructor(witness, motifs, signal, onPick) {
    this.#witness = witness;
    this.#motifs = motifs;
    this.#x = new Range(witness.x.symbols.length);
    this.#y = new Range(witness.y.symbols.length);
    const tool = (label, name, action) =>
      button(label, action, { class: 'small', 'aria-label': name });
    this.element = h(
      'section',
      { class: 'card plot' },
      h(
        'div',
        { class: 'card-head' },
        h('h2', {}, 'Where they match'),
        this.#caption,
        h(
          'div',
          { class: 'buttons' },
          tool('+', 'Zoom in', () => this.#follow(0.5, 0)),
          tool('−', 'Zoom out', () => this.#follow(2, 0)),
          tool('All', 'Show all', () => this.#follow(Infinity, 0)),
        ),
      ),
      h('div', { class: 'canvas' }, this.#canvas),
      motifs.some(({ dropped }) => dropped) && legend(),
    );
    this.#canvas.addEventListener('keydown', (event) => this.#onKey(event));
    this.#canvas.addEventListener('wheel', (event) => this.#onWheel(event), { passive: false });
    this.#canvas.addEventListener('dblclick', (event) => this.#zoomAt(event, 0.25));
    this.#canvas.addEventListener('pointerdown', (event) => this.#onPress(event, onPick));
    onResize(this.#canvas, signal, () => this.#redraw());
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.#redraw(), {
      signal,
    });
  }

  zoomTo({ xStart, xEnd, yStart, yEnd }) {
    const size = 4 * Math.max(xEnd - xStart, yEnd - yStart);
    this.#x.show(size, (xStart + xEnd) / 2, 0.5);
    this.#y.show(size, (yStart + yEnd) / 2, 0.5);
    this.#redraw();
  }

  /** Scales the view and moves it by a share of its width, keeping the path in the middle. */
  #follow(scale, move) {
    const x = this.#x.at(0.5 + move);
    this.#x.show(this.#x.size * scale, x, 0.5);
    this.#y.show(this.#y.size * scale, this.#witness.at(this.#columnAt(x)).y, 0.5);
    this.#redraw();
  }

  #columnAt(x) {
    return this.#witness.columnOfX(Math.floor(Math.min(this.#x.length - 1, Math.max(0, x))));
  }

  #onKey(event) {
    const [scale, move] =
      {
        '+': [0.5, 0],
        '=': [0.5, 0],
        '-': [2, 0],
        0: [Infinity, 0],
        ArrowLeft: [1, -0.2],
        ArrowRight: [1, 0.2],
      }[event.key] ?? [];
    if (scale && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      this.#follow(scale, move);
    }
  }

  #onWheel(event) {
    // Until the plot is clicked the wheel scrolls the page. A touchpad's pinch sets ctrlKey.
    if (event.ctrlKey || document.activeElement === this.#canvas) {
      event.preventDefault();
      this.#zoomAt(event, Math.exp(Math.max(-0.4, Math.min(0.4, event.deltaY / 150))));
    }
  }

  #zoomAt(event, scale) {
    const { across, up } = this.#shares(event);
    this.#x.show(this.#x.size * scale, this.#x.at(across), across);
    this.#y.show(this.#y.size * scale, this.#y.at(up), up);
    this.#redraw();
  }

  #onPress(press, onPick) {
    const held = this.#shares(press);
    const [x, y] = [this.#x.at(held.across), this.#y.at(held.up)];
    const drag = new AbortController();
    const on = (name, listener) =>
      this.#canvas.addEventListener(name, listener, { signal: drag.signal });
    const distance = ({ offsetX, offsetY }) =>
      Math.hypot(offsetX - press.offsetX, offsetY - press.offsetY);
    this.#canvas.setPointerCapture(press.pointerId);
    on('pointermove', (event) => {
      const { across, up } = this.#shares(event);
      this.#x.show(this.#x.size, x, across);
      this.#y.show(this.#y.size, y, up);
      this.#redraw();
    });
    on('pointerup', (release) => {
      if (distance(release) < CLICK_SLACK) {
        const [nearest] = this.#markers
          .filter((marker) => distance(marker) < MARKER_REACH)
          .sort((a, b) => distance(a) - distance(b));
        onPick(nearest?.focus ?? this.#columnAt(x), nearest);
      }
    });
    on('lostpointercapture', () => drag.abort());
  }

  /** Where a pointer is, as shares of the frame's width and height. */
  #shares({ offsetX, offsetY }) {
    const { left, bottom, width, height } = frameOf(this.#canvas);
    return { across: (offsetX - left) / width, up: (bottom - offsetY) / height };
  }

  #redraw() {
    if (this.#pending) {
      return;
    }
    this.#pending = true;
    requestAnimationFrame(() => {
      this.#pending = false;
      const view = { x: this.#x, y: this.#y };
      this.#markers = drawPlot(this.#canvas, view, this.#witness, this.#motifs);
      this.#caption.textContent = `X ${span(Math.floor(view.x.start), Math.ceil(view.x.at(1)))}`;
    });
  }
}

function legend() {
  const key = (name, meaning) => h('span', { class: 'key' }, h('i', { class: name }), meaning);
  return h(
    'p',
    { class: 'muted legend', id: 'plot-legend' },
    key('dot', 'kept'),
    key('ring', 'dropped'),
    h('span', {}, 'A longer stem means more mismatches. Zoom in to see each as ×.'),
  );
}
