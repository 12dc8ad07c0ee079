// The form's settings besides its sequences and constraints: how to read them, and how to run.
import { h, select } from '../core/dom.js';
import { Field } from './field.js';
import { parseLabels } from './labels.js';

const CHECKS = {
  ambiguous: 'Let ambiguity codes in X and Y, such as N, match what they stand for',
  reverseY: 'Reverse Y, to compare its other strand',
  uAsT: 'Treat U as T, to compare RNA with DNA',
  asSequences: 'Read text without a header as DNA or protein',
  caseSensitive: 'Tell upper from lower case in sequence files',
};
const UNITS = { CHAR: 'Characters: bases, residues, letters', WORD: 'Words', LINE: 'Lines' };
const ALGORITHMS = {
  ALGORITHM_AUTO: 'auto: the fastest',
  ALGORITHM_PAPER: 'paper: a slow reference',
};
const READING = ['unit', 'encoding', 'caseSensitive', 'uAsT', 'asSequences'];
const WHOLE = { type: 'number', min: -(2 ** 31), max: 2 ** 31 - 1, placeholder: 0 };

export class Settings {
  /** By the paths that the server's errors start with. */
  fields = {
    name: field('name', 'Name', { placeholder: 'Named after X and Y' }),
    unit: new Field(select(UNITS, { id: 'unit' }), 'Compare by'),
    rotateY: field(
      'rotateY',
      'Rotate Y by',
      WHOLE,
      'For a circular genome: how many symbols move from its start to its end.',
    ),
    timeout: field(
      'timeout',
      'Time limit in minutes',
      { type: 'number', min: 0, max: 1e7, step: 'any', placeholder: 'None' },
      'The best answer found by then is kept.',
    ),
    labels: field('labels', 'Labels', {}, 'To filter by: project=phage, sites="3, 5"'),
    priority: field('priority', 'Priority', WHOLE, 'Of your own jobs, the higher start first.'),
    encoding: field(
      'encoding',
      'File encoding',
      { placeholder: 'Detected' },
      'Such as windows-1252.',
    ),
    algorithm: new Field(select(ALGORITHMS, { id: 'algorithm' }), 'Algorithm', 'Both are exact.'),
  };
  #controls = Object.fromEntries([
    ...Object.entries(this.fields).map(([name, { control }]) => [name, control]),
    ...Object.keys(CHECKS).map((id) => [id, h('input', { type: 'checkbox', id })]),
  ]);
  #defaults = this.#values();
  #more;

  /** Calls onReading when the sequences must be read again. */
  constructor(onReading) {
    for (const name of READING) {
      this.#controls[name].addEventListener('change', onReading);
    }
    const [name, unit, ...rest] = Object.values(this.fields).map(({ element }) => element);
    const checks = Object.entries(CHECKS).map(([id, label]) =>
      h('label', { class: 'check' }, this.#controls[id], label),
    );
    this.#more = h(
      'details',
      { id: 'more' },
      h('summary', {}, 'More options'),
      h('div', { class: 'options' }, checks),
      h('div', { class: 'options' }, rest),
    );
    this.element = h(
      'section',
      { class: 'card stack' },
      h('div', { class: 'options' }, name, unit),
      this.#more,
    );
  }

  /** The mistakes that could not even be sent, as the server would report them. */
  get violations() {
    return Object.entries(this.fields)
      .map(([field, { control }]) => ({ field, description: control.validationMessage }))
      .filter(({ description }) => description);
  }

  /** How to read a file. */
  get reading() {
    const values = this.#values();
    return Object.fromEntries(READING.map((name) => [name, values[name]]));
  }

  /** How to compare what was read. */
  get comparing() {
    const { ambiguous, reverseY, rotateY } = this.#values();
    return { ambiguous, reverseY, rotateY: Number(rotateY) };
  }

  /** The fields of a SubmitRequest. */
  get request() {
    const { name, labels, timeout, priority, algorithm } = this.#values();
    return {
      name,
      labels: parseLabels(labels),
      timeout: timeout ? `${(60 * timeout).toFixed(3)}s` : undefined,
      priority: Number(priority),
      algorithm,
    };
  }

  /** Sets those that are given, and shows any that would otherwise count unseen. */
  change(values) {
    for (const [name, control] of Object.entries(this.#controls)) {
      if (name in values) {
        control[propertyOf(control)] = values[name];
        this.fields[name]?.report('');
      }
    }
    this.#more.open = Object.entries(this.#values()).some(
      ([name, value]) =>
        value !== this.#defaults[name] && this.#more.contains(this.#controls[name]),
    );
  }

  /** Sets those that are given, and the others to their defaults. */
  reset(values) {
    this.change({ ...this.#defaults, ...values });
  }

  #values() {
    return Object.fromEntries(
      Object.entries(this.#controls).map(([name, control]) => [
        name,
        propertyOf(control) === 'checked' ? control.checked : control.value.trim(),
      ]),
    );
  }
}

function field(id, label, attributes, hint) {
  return new Field(h('input', { id, ...attributes }), label, hint);
}

function propertyOf(control) {
  return control.type === 'checkbox' ? 'checked' : 'value';
}
