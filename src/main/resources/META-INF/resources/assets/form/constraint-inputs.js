// The form's list of constraints.
import { button, h, select } from '../core/dom.js';
import { CONSTRAINT_KINDS } from '../core/words.js';
import { Field } from './field.js';

export class ConstraintInputs {
  #rows = [];
  #list = h('ol', { class: 'constraint-inputs' });
  #add = button('Add a constraint', () => this.#append().control.focus(), { id: 'add-constraint' });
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
        'Motifs that the answer must keep, or must avoid. With none, you get the plain longest common subsequence.',
      ),
    ),
    this.#list,
    h('div', {}, this.#add),
  );

  /** The patterns' fields, in order. */
  get fields() {
    return this.#rows.map((row) => row.pattern);
  }

  /** The constraints as typed. The server folds and splits the patterns as it does the sequences. */
  get value() {
    return this.#rows.map(({ kind, pattern }) => ({
      kind: kind.value,
      pattern: { text: pattern.value },
    }));
  }

  set(constraints) {
    this.#rows = [];
    this.#list.replaceChildren();
    for (const [kind, pattern] of constraints) {
      this.#append(kind, pattern);
    }
  }

  #append(chosen = Object.keys(CONSTRAINT_KINDS)[0], typed = '') {
    const kind = select(CONSTRAINT_KINDS, { 'aria-label': 'Kind of constraint' });
    kind.value = chosen;
    const attributes = {
      rows: 1,
      spellcheck: 'false',
      autocapitalize: 'off',
      'aria-label': 'Pattern',
    };
    const pattern = new Field(
      h('textarea', { ...attributes, placeholder: 'Pattern, such as GAATTC' }, typed),
    );
    const row = { kind, pattern };
    const remove = () => {
      this.#rows.splice(this.#rows.indexOf(row), 1);
      item.remove();
      this.#add.focus();
    };
    const item = h('li', {}, kind, pattern.element, button('Remove', remove));
    this.#rows.push(row);
    this.#list.append(item);
    return pattern;
  }
}
