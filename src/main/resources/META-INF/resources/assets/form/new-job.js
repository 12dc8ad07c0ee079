// The form for a new job. The server judges every value; its errors are put beside their fields.
import { request } from '../core/api.js';
import { button, h, select, setTitle } from '../core/dom.js';
import { ConstraintInputs } from './constraint-inputs.js';
import { dnaExample, textExample } from './examples.js';
import { Field } from './field.js';
import { SequenceInput } from './sequence-input.js';

/** There is one form for as long as the tab is open, so that a job can be changed and run again. */
let form;

export function newJobPage(withExample) {
  setTitle('New job');
  form ??= new JobForm();
  if (withExample) {
    form.load(dnaExample());
    // Coming back to this page must not load the example over the user's changes.
    history.replaceState(null, '', '#/new');
  }
  return form.element;
}

class JobForm {
  #x = new SequenceInput('x', () => this.#reading());
  #y = new SequenceInput('y', () => this.#reading());
  #constraints = new ConstraintInputs();
  #name = new Field(h('input', { id: 'name', placeholder: 'Optional' }), 'Name');
  #unit = new Field(
    select(
      { CHAR: 'Characters: bases, residues, letters', WORD: 'Words', LINE: 'Lines' },
      { id: 'unit' },
    ),
    'Compare by',
  );
  #caseSensitive = h('input', { type: 'checkbox' });
  #uAsT = h('input', { type: 'checkbox', id: 'u-as-t' });
  #encoding = new Field(
    h('input', { placeholder: 'Detected' }),
    'File encoding',
    'Such as windows-1252.',
  );
  #labels = new Field(h('input', { id: 'labels' }), 'Labels', 'To filter by: project=phage, run=2');
  #timeout = new Field(
    h('input', { id: 'timeout', type: 'number', min: 0, step: 'any', placeholder: 'None' }),
    'Time limit in minutes',
  );
  #algorithm = new Field(
    select({ ALGORITHM_AUTO: 'Fastest', ALGORITHM_PAPER: 'Reference (slow)' }, { id: 'algorithm' }),
    'Algorithm',
    'Both are exact.',
  );
  #more = h(
    'details',
    {},
    h('summary', {}, 'More options'),
    h(
      'div',
      { class: 'options' },
      h(
        'label',
        { class: 'check' },
        this.#caseSensitive,
        'Tell upper from lower case in sequence files',
      ),
      h('label', { class: 'check' }, this.#uAsT, 'Treat U as T, to compare RNA with DNA'),
      [this.#labels, this.#timeout, this.#encoding, this.#algorithm].map((field) => field.element),
    ),
  );
  #error = h('p', { class: 'error', role: 'alert' });
  #submit = h('button', { class: 'primary large', id: 'submit' }, 'Compare');

  constructor() {
    for (const control of [
      this.#unit.control,
      this.#encoding.control,
      this.#caseSensitive,
      this.#uAsT,
    ]) {
      control.addEventListener('change', () => {
        for (const input of [this.#x, this.#y]) {
          input.field.report('');
          input.refresh();
        }
      });
    }
    const onsubmit = (event) => {
      event.preventDefault();
      this.#run();
    };
    this.element = h(
      'form',
      { class: 'stack', onsubmit, novalidate: true },
      h(
        'div',
        { class: 'heading' },
        h('h1', {}, 'New job'),
        h(
          'div',
          { class: 'buttons' },
          button('Load a DNA example', () => this.load(dnaExample()), { id: 'dna-example' }),
          button('Load a text example', () => this.load(textExample()), { id: 'text-example' }),
        ),
      ),
      h('section', { class: 'card options' }, this.#x.element, this.#y.element),
      this.#constraints.element,
      h(
        'section',
        { class: 'card stack' },
        h('div', { class: 'options' }, this.#name.element, this.#unit.element),
        this.#more,
      ),
      h('div', { class: 'buttons' }, this.#submit, this.#error),
    );
  }

  load({ name, unit, x, y, constraints }) {
    this.#name.control.value = name;
    this.#unit.control.value = unit;
    this.#x.setText(x);
    this.#y.setText(y);
    this.#constraints.set(constraints);
  }

  #reading() {
    return {
      unit: this.#unit.value,
      caseSensitive: this.#caseSensitive.checked,
      uAsT: this.#uAsT.checked,
      encoding: this.#encoding.value.trim(),
    };
  }

  /** The fields by the paths that the server's errors start with. */
  #fields() {
    return [
      ['problem.x', this.#x.field],
      ['problem.y', this.#y.field],
      ...this.#constraints.fields.map((field, index) => [`problem.constraints[${index}]`, field]),
      ['name', this.#name],
      ['labels', this.#labels],
      ['timeout', this.#timeout],
      ['encoding', this.#encoding],
    ];
  }

  #submitRequest() {
    const labels = this.#labels.value.split(',').filter((label) => label.trim());
    const pair = (label) =>
      label
        .match(/([^=]*)=?(.*)/)
        .slice(1)
        .map((part) => part.trim());
    return {
      problem: { constraints: this.#constraints.value },
      name: this.#name.value.trim(),
      labels: Object.fromEntries(labels.map(pair)),
      timeout: this.#timeout.value ? `${(60 * this.#timeout.value).toFixed(3)}s` : undefined,
      algorithm: this.#algorithm.value,
    };
  }

  async #run() {
    for (const [, field] of this.#fields()) {
      field.report('');
    }
    this.#error.textContent = '';
    const description = 'Paste a sequence, or choose a file.';
    const missing = Object.entries({ 'problem.x': this.#x, 'problem.y': this.#y }).filter(
      ([, input]) => input.empty,
    );
    if (missing.length > 0) {
      this.#report({ violations: missing.map(([field]) => ({ field, description })) });
      return;
    }
    this.#submit.disabled = true;
    try {
      const [x, y] = await Promise.all([this.#x.upload(), this.#y.upload()]);
      const body = { x, y, ...this.#reading(), request: this.#submitRequest() };
      const { jobId, warnings } = await request('POST', 'dashboard/jobs', { body });
      // The job's page shows the warnings, and they stay with this entry of the browser's history.
      history.pushState({ warnings }, '', `#/jobs/${jobId}`);
      dispatchEvent(new HashChangeEvent('hashchange'));
    } catch (error) {
      this.#report(error);
    } finally {
      this.#submit.disabled = false;
    }
  }

  #report({ message, violations = [] }) {
    const placed = violations.flatMap((violation) => {
      const field = this.#fields().find(([start]) => violation.field.startsWith(start))?.[1];
      field?.refuse(violation);
      return field ?? [];
    });
    if (placed.length === 0) {
      this.#error.textContent = message;
      return;
    }
    this.#more.open ||= placed.some((field) => this.#more.contains(field.element));
    placed[0].element.scrollIntoView({ block: 'center' });
    placed[0].control.focus({ preventScroll: true });
  }
}
