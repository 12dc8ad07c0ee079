// The form's list of constraints.
import { button, h } from '../core/dom.js';
import { hasPattern } from '../core/kinds.js';
import { count } from '../core/words.js';
import { ConstraintOptions } from './constraint-options.js';
import { Field } from './field.js';
import { askForPatterns } from './pattern-file.js';

/** Beyond this many rows, they can be changed together. */
const MANY = 4;

export class ConstraintInputs {
  ordered = h('input', { type: 'checkbox', id: 'ordered' });
  #rows = [];
  #list = h('ol', { class: 'constraint-inputs' });
  #add = button('Add a constraint', () => this.#addEmpty(), { id: 'add-constraint' });
  #picker = h('input', { type: 'file', id: 'pattern-file', hidden: true });
  #count = h('b', { id: 'constraint-count' });
  #read = h('div', { class: 'muted', id: 'patterns-read', role: 'status' });
  #shared = new ConstraintOptions('of all', (change) => this.setAll(change));
  #all = h(
    'div',
    { class: 'constraint-row', id: 'all-constraints', hidden: true },
    this.#shared.kind,
    this.#count,
    this.#shared.elements.slice(1),
    button('Remove all', () => this.#remove(this.#rows)),
  );
  element = h(
    'section',
    { class: 'card stack' },
    h(
      'div',
      {},
      h('h2', {}, 'Constraints'),
      h(
        'p',
        { class: 'muted' },
        'Motifs that the answer must keep, or must avoid, and sites to line up. You may leave this empty.',
      ),
    ),
    guide(),
    this.#read,
    this.#all,
    this.#list,
    h(
      'div',
      { class: 'buttons' },
      this.#add,
      button('Add from a file…', () => this.#picker.click()),
      this.#picker,
      h('label', { class: 'check' }, this.ordered, 'They must occur in this order'),
    ),
  );

  /** reading() gives the form's options for reading files, its inputs and what they are made of. */
  constructor(reading) {
    this.#picker.addEventListener('change', async () => {
      const [file] = this.#picker.files;
      this.#picker.value = '';
      const added = await askForPatterns(file, reading());
      if (added) {
        this.#remove(this.#rows.filter(({ pattern }) => !pattern.value));
        this.#append(added.constraints);
        this.#read.append(h('p', {}, added.summary));
      }
    });
  }

  /** The patterns' fields, in order. */
  get fields() {
    return this.#rows.map((row) => row.pattern);
  }

  /** The mistakes that could not even be sent, as the server would report them. */
  get violations() {
    return this.#rows
      .map(({ options }, index) => ({
        field: `problem.constraints[${index}]`,
        description: options.fault,
      }))
      .filter(({ description }) => description);
  }

  /** The constraints as typed. The server folds and splits the patterns as it does the sequences. */
  get value() {
    return this.#rows.map(({ options, pattern, name }) => ({
      ...options.value,
      pattern: { text: pattern.value, name },
    }));
  }

  set value(constraints) {
    this.#rows = [];
    this.#list.replaceChildren();
    this.#read.replaceChildren();
    this.#append(constraints);
  }

  /** Gives every constraint some options. */
  setAll(options) {
    for (const row of this.#rows) {
      row.options.set(options);
      row.explain();
    }
    this.#summarise();
  }

  #addEmpty() {
    this.#append([{ pattern: { text: '' } }]);
    this.#rows.at(-1).pattern.control.focus();
  }

  #append(constraints) {
    const rows = constraints.map((constraint) => this.#row(constraint));
    this.#rows.push(...rows);
    this.#list.append(...rows.map((row) => row.element));
    this.#summarise();
  }

  #remove(rows) {
    for (const row of rows) {
      row.element.remove();
    }
    this.#rows = this.#rows.filter((row) => !rows.includes(row));
    if (this.#rows.length === 0) {
      this.#read.replaceChildren();
    }
    this.#summarise();
    this.#add.focus();
  }

  #row({ pattern: { text, name = '' }, ...chosen }) {
    const control = h('textarea', {
      rows: 1,
      spellcheck: 'false',
      autocapitalize: 'off',
      'aria-label': 'Pattern',
    });
    control.value = text;
    const pattern = new Field(control, null, name || null);
    const options = new ConstraintOptions('of the constraint', () => {
      explain();
      this.#summarise();
    });
    const explain = () => {
      pattern.report('');
      control.placeholder = hasPattern(options.kind.value)
        ? 'Pattern, such as GAATTC'
        : 'In X and in Y, such as 10-20:12-22';
    };
    options.set(chosen);
    explain();
    const row = { name, pattern, options, explain };
    row.element = h(
      'li',
      { class: 'constraint-row' },
      options.kind,
      pattern.element,
      options.elements.slice(1),
      button('Remove', () => this.#remove([row])),
    );
    return row;
  }

  /** Shows in the row for all what they share, and nothing where they differ. */
  #summarise() {
    const values = this.#rows.map(({ options }) => options.value);
    const shared = (name) => values.every((value) => value[name] === values[0][name]);
    this.#all.hidden = values.length <= MANY;
    this.#count.textContent = `Change all ${count(values.length, 'constraint')}`;
    const unlike = ['weight', 'mismatches'].filter((name) => !shared(name));
    this.#shared.set({ ...values[0], ...Object.fromEntries(unlike.map((name) => [name])) });
    for (const control of this.#all.querySelectorAll('select, input')) {
      control.disabled = false;
      control.indeterminate = !shared(control.name);
      if (control.options && !shared(control.name)) {
        control.selectedIndex = -1;
      }
    }
  }
}

function guide() {
  const terms = (entries) =>
    h(
      'dl',
      { class: 'options guide' },
      Object.entries(entries).map(([term, meaning]) =>
        h('div', {}, h('dt', {}, term), h('dd', { class: 'muted' }, meaning)),
      ),
    );
  return [
    terms({
      'Must contain':
        'The answer spells the pattern, but its letters may be picked from far apart in X and Y. The pattern need not occur in either.',
      Anchor:
        'The pattern really occurs, unbroken, in both X and Y, and those two places are lined up with each other. Use this for a known site.',
    }),
    h(
      'details',
      {},
      h('summary', {}, 'What the other choices mean'),
      terms({
        'Anchor at positions': 'Lines up a stretch of X with a stretch of Y, counted from 1.',
        'Gaps allowed': 'Other symbols may stand between those of the pattern in the answer.',
        Syntax:
          'C-x(2,4)-[ST] is a PROSITE pattern, for proteins. With IUPAC codes, the N of GANTC is any base.',
        'Both strands': 'The reverse complement counts as the pattern too.',
        Weight:
          'Makes a pattern optional. It is kept if that costs the answer less than its weight.',
        Mismatches:
          'How many positions of an anchor may differ from X, and how many from Y, with no gap.',
        Order:
          'Patterns that the answer must contain follow each other as listed, without overlap. So do the anchors.',
      }),
    ),
  ];
}
