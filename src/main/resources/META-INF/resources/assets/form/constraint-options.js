// The controls for all of a constraint but its pattern: in its row, for all rows, and for a file.
import { h, select } from '../core/dom.js';
import { KINDS, SYNTAXES, hasPattern, isForbidden } from '../core/kinds.js';

const MOST_WEIGHT = 1_000_000;

export class ConstraintOptions {
  #strands = h('input', { type: 'checkbox', name: 'bothStrands' });

  /** The controls' names for screen readers end in `whose`. A change is passed on by itself. */
  constructor(whose, onChange = () => {}) {
    const named = (name, label) => ({ name, 'aria-label': `${label} ${whose}` });
    this.kind = select(KINDS, named('kind', 'Kind'));
    this.syntax = select(SYNTAXES, named('syntax', 'Syntax'));
    const whole = (name, label) =>
      h('input', { ...named(name, label), type: 'number', min: 0, max: MOST_WEIGHT });
    this.weight = whole('weight', 'Weight');
    this.mismatches = whole('mismatches', 'Mismatches');
    this.elements = [
      this.kind,
      this.syntax,
      h('label', { class: 'check' }, this.#strands, 'Both strands'),
      h('label', { class: 'amount' }, 'Weight', this.weight),
      h('label', { class: 'amount' }, 'Mismatches', this.mismatches),
    ];
    for (const control of [this.kind, this.syntax, this.#strands, this.weight, this.mismatches]) {
      control.addEventListener(control.type === 'number' ? 'input' : 'change', () => {
        this.#enable();
        onChange({ [control.name]: this.value[control.name] });
      });
    }
  }

  /** Why a number cannot be sent, if it cannot. */
  get fault() {
    if (!this.weight.checkValidity()) {
      return 'A weight is a whole number from 0 to 1,000,000.';
    }
    return this.mismatches.checkValidity()
      ? ''
      : 'The mismatches are a whole number, less than the pattern’s length.';
  }

  /** The server leaves out those that do not apply to the kind. */
  get value() {
    return {
      kind: this.kind.value,
      syntax: this.syntax.value,
      bothStrands: this.#strands.checked,
      weight: numberIn(this.weight),
      mismatches: numberIn(this.mismatches),
    };
  }

  /** Sets the options that are given. An undefined weight is none. */
  set(options) {
    const { kind, syntax, bothStrands, weight = '', mismatches } = { ...this.value, ...options };
    this.kind.value = kind;
    this.syntax.value = syntax in SYNTAXES ? syntax : 'PATTERN_SYNTAX_LITERAL';
    this.#strands.checked = bothStrands;
    this.weight.value = weight;
    this.mismatches.value = mismatches || '';
    this.#enable();
  }

  #enable() {
    this.syntax.disabled = this.#strands.disabled = !hasPattern(this.kind.value);
    this.weight.disabled = isForbidden(this.kind.value);
    this.mismatches.disabled = this.kind.value !== 'CONSTRAINT_KIND_ANCHOR';
  }
}

function numberIn({ value, disabled }) {
  return value && !disabled ? Number(value) : undefined;
}
