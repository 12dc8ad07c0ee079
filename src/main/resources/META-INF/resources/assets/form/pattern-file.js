// The dialog that turns a list, a table or a FASTA file of patterns into constraints.
import { request } from '../core/api.js';
import { button, fill, h, showDialog } from '../core/dom.js';
import { count, excerpt, number } from '../core/words.js';
import { ConstraintOptions } from './constraint-options.js';
import { Field } from './field.js';
import { base64 } from './upload.js';

const SHOWN = 4;

/** Shows what the server reads in a file, and resolves to the constraints that the user accepts. */
export async function askForPatterns(file, reading) {
  let constraints = [];
  let latest = new AbortController();
  const options = new ConstraintOptions('of these constraints', read);
  options.kind.querySelector('[value$=ANCHOR_AT]').remove();
  const column = new Field(
    h('input', { id: 'pattern-column', placeholder: 'Detected', oninput: read }),
    'Column',
    'In a table, the header or number of the column that holds the patterns.',
  );
  const found = h('div', { class: 'stack found', role: 'status' });
  const add = button('Add', () => dialog.close('yes'), { class: 'primary', id: 'add-patterns' });
  const dialog = h(
    'dialog',
    { class: 'wide', 'aria-label': 'Add constraints from a file' },
    h(
      'div',
      { class: 'stack' },
      h('h2', {}, `Add the patterns of ${file.name}`),
      h('div', { class: 'choices' }, options.kind, options.syntax, options.strands, options.weight),
      column.element,
      found,
      h(
        'div',
        { class: 'buttons' },
        button('Cancel', () => dialog.close()),
        add,
      ),
    ),
  );

  async function read() {
    latest.abort();
    latest = new AbortController();
    const { signal } = latest;
    add.disabled = true;
    try {
      if (options.fault) {
        throw new Error(options.fault);
      }
      const patterns = {
        file: { fileName: file.name, base64: await base64(file) },
        template: options.value,
        column: column.value.trim(),
        residue: reading.residue,
      };
      const body = { ...reading, patterns };
      const answer = await request('POST', 'dashboard/patterns', { body, signal });
      constraints = answer.constraints;
      fill(found, preview(answer));
      add.textContent = `Add ${count(constraints.length, 'constraint')}`;
      add.disabled = false;
    } catch (error) {
      if (!signal.aborted) {
        const message = error.message.replace(/^patterns (cannot be used\. )?/, '');
        fill(found, h('p', { class: 'error' }, message));
        add.textContent = 'Add';
      }
    }
  }

  read();
  return (await showDialog(dialog)) ? constraints : [];
}

function preview({ constraints, notes }) {
  const line = ({ pattern, weight }) =>
    h(
      'li',
      {},
      pattern.name && [h('b', {}, pattern.name), ' '],
      h('code', {}, excerpt(pattern, 60)),
      weight !== undefined && ` · weight ${number(weight)}`,
    );
  const more = constraints.length - SHOWN;
  return [
    h(
      'ol',
      {},
      constraints.slice(0, SHOWN).map(line),
      more > 0 && h('li', { class: 'muted' }, `and ${number(more)} more`),
    ),
    notes.map(({ text, warning }) => h('p', { class: warning ? 'caution' : 'muted' }, text)),
  ];
}
