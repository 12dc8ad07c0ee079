// The dialog that turns a file of patterns into constraints. It asks what the user wants to know,
// because each kind of constraint answers another question.
import { request } from '../core/api.js';
import { button, fill, h, showDialog } from '../core/dom.js';
import { count, excerpt, number } from '../core/words.js';
import { ConstraintOptions } from './constraint-options.js';
import { Field } from './field.js';
import { base64 } from './upload.js';

const SHOWN = 4;
const QUESTIONS = {
  present: {
    label: 'Which of these are present in both X and Y?',
    hint: 'For primers, probes and sites. Each is an optional anchor, and you learn why any is missing.',
    options: { kind: 'CONSTRAINT_KIND_ANCHOR', weight: 1 },
  },
  aligned: {
    label: 'How do X and Y align with all of these lined up?',
    hint: 'Each is an anchor. If one is missing, there is no answer.',
    options: { kind: 'CONSTRAINT_KIND_ANCHOR', weight: undefined },
  },
  spelled: {
    label: 'What is the best answer that spells all of these?',
    hint: 'A pattern’s letters may lie far apart, so this does not show that it is present.',
    options: { kind: 'CONSTRAINT_KIND_INCLUDE_SUBSTRING', weight: undefined },
  },
  avoided: {
    label: 'What is the best answer that has none of these?',
    options: { kind: 'CONSTRAINT_KIND_EXCLUDE_SUBSTRING', weight: undefined },
  },
};

/**
 * Shows what the server reads in a file. Resolves to its answer, with the constraints and a summary
 * of them, or to undefined if the user cancels. `reading` has the form's options for reading files,
 * and inputs(), which resolves to its sequences.
 */
export async function askForPatterns(file, reading) {
  const { dialog, accepted } = new PatternDialog(file, reading);
  return (await showDialog(dialog)) ? accepted.answer : undefined;
}

class PatternDialog {
  accepted = {};
  #file;
  #reading;
  #latest = new AbortController();
  #options = new ConstraintOptions('of these constraints', () => this.#read());
  #questions = h(
    'fieldset',
    { class: 'questions' },
    h('legend', {}, 'What do you want to know?'),
    Object.entries(QUESTIONS).map(([value, { label, hint }]) =>
      h(
        'label',
        { class: 'check' },
        h('input', { type: 'radio', name: 'question', value, onchange: () => this.#ask(value) }),
        h('span', {}, label, hint && h('span', { class: 'muted' }, hint)),
      ),
    ),
  );
  #choices = h('div', { class: 'choices', hidden: true }, this.#options.elements);
  #column = new Field(
    h('input', { id: 'pattern-column', placeholder: 'Detected', oninput: () => this.#read() }),
    'Column',
    'In a table, the headers or numbers of the columns to read, with commas between them.',
  );
  #candidates = h('div', { class: 'choices', role: 'group', 'aria-label': 'Columns to read' });
  #found = h('div', { class: 'stack found', role: 'status' });
  #add = button('Add', () => this.dialog.close('yes'), { class: 'primary', id: 'add-patterns' });

  constructor(file, reading) {
    this.#file = file;
    this.#reading = reading;
    this.#options.kind.querySelector('[value$=ANCHOR_AT]').remove();
    this.#column.control.before(this.#candidates);
    this.dialog = h(
      'dialog',
      { class: 'wide', 'aria-label': 'Add constraints from a file' },
      h(
        'div',
        { class: 'stack' },
        h('h2', {}, `Add the patterns of ${file.name}`),
        this.#questions,
        this.#choices,
        this.#column.element,
        this.#found,
        h(
          'div',
          { class: 'buttons' },
          button('Cancel', () => this.dialog.close()),
          this.#add,
        ),
      ),
    );
    this.#read();
  }

  /** A primer is present whichever strand has it. */
  #ask(question) {
    const bothStrands = question === 'present' && this.#reading.residue === 'NUCLEOTIDE';
    this.#options.set({ ...QUESTIONS[question].options, bothStrands });
    this.#choices.hidden = false;
    this.#read();
  }

  async #read() {
    this.#latest.abort();
    this.#latest = new AbortController();
    const { signal } = this.#latest;
    this.#add.disabled = true;
    this.#add.textContent = 'Add';
    try {
      const body = await this.#body();
      this.#show(await request('POST', 'dashboard/patterns', { body, signal }));
    } catch (error) {
      if (!signal.aborted) {
        const message = error.message.replace(/^patterns (cannot be used\. )?/, '');
        fill(this.#found, h('p', { class: 'error' }, message));
      }
    }
  }

  async #body() {
    if (this.#options.fault) {
      throw new Error(this.#options.fault);
    }
    const { inputs, residue, ...reading } = this.#reading;
    const patterns = {
      file: { fileName: this.#file.name, base64: await base64(this.#file) },
      template: this.#options.value,
      columns: this.#column.value.match(/[^,\s]([^,]*[^,\s])?/g) ?? [],
      residue,
    };
    // Only a BED file can need the sequences, which may be large.
    const sequences = /\.bed\b/i.test(this.#file.name) && (await inputs());
    return { ...reading, ...sequences, patterns };
  }

  #show(answer) {
    const size = answer.constraints.length;
    this.accepted.answer = answer;
    this.#showCandidates(answer);
    fill(this.#found, answer.doubt ? h('p', { class: 'caution' }, answer.doubt) : preview(answer));
    if (this.#choices.hidden) {
      this.#add.textContent = 'Choose a question first';
    } else if (size > 0) {
      this.#add.textContent = `Add ${count(size, 'constraint')}`;
      this.#add.disabled = false;
    }
  }

  /** A box is a short way to type its column's number. Boxes are kept, so that one keeps the focus. */
  #showCandidates({ columns, doubt }) {
    const boxes = () => [...this.#candidates.querySelectorAll('input')];
    const onchange = () => {
      const ticked = boxes().filter((box) => box.checked);
      this.#column.control.value = ticked.map((box) => box.value).join(', ');
      this.#read();
    };
    // In doubt the likeliest column comes first, and else the boxes follow the table.
    const listed = doubt ? columns : [...columns].sort((a, b) => a.number - b.number);
    for (const { number: value, heading, sample } of doubt || listed.length > 1 ? listed : []) {
      if (!boxes().some((box) => Number(box.value) === value)) {
        const name = heading || `Column ${value}`;
        const box = h('input', { type: 'checkbox', value, onchange });
        const example = h('code', { class: 'muted' }, excerpt({ text: sample }, 12));
        this.#candidates.append(h('label', { class: 'check' }, box, name, example));
      }
    }
    for (const box of boxes()) {
      box.checked = columns.some(({ number, used }) => used && number === Number(box.value));
    }
  }
}

function preview({ summary, constraints, notes }) {
  const line = ({ pattern, weight, mismatches }) =>
    h(
      'li',
      {},
      pattern.name && [h('b', {}, pattern.name), ' '],
      h('code', {}, excerpt(pattern, 60)),
      weight !== undefined && ` · weight ${number(weight)}`,
      mismatches > 0 && ` · up to ${count(mismatches, 'mismatch')}`,
    );
  const more = constraints.length - SHOWN;
  return [
    h('p', {}, h('strong', {}, summary)),
    h(
      'ol',
      {},
      constraints.slice(0, SHOWN).map(line),
      more > 0 && h('li', { class: 'muted' }, `and ${number(more)} more`),
    ),
    notes.map(({ text, warning }) => h('p', { class: warning ? 'caution' : 'muted' }, text)),
  ];
}
