// One of the two sequences, pasted or from a file. The server reads it and says what it found.
import { request } from '../core/api.js';
import { button, fill, h, options } from '../core/dom.js';
import { count, number } from '../core/words.js';
import { Field } from './field.js';
import { base64 } from './upload.js';

const TYPING_PAUSE_MS = 400;
// A text area is slow with more than this.
const MOST_EDITABLE = 200_000;

export class SequenceInput {
  /** Grows with every change. */
  version = 0;
  /** What the sequence is made of, once the server has said. */
  residue;
  #side;
  #reading;
  #file = null;
  /** How to read text that was set, until the user changes it. */
  #given = null;
  #timer;
  #preview = new AbortController();
  #text = h('textarea', { rows: 7, spellcheck: 'false', autocapitalize: 'off' });
  #picker = h('input', {
    type: 'file',
    hidden: true,
    onchange: () => this.#use(this.#picker.files[0]),
  });
  #choose = button('Choose a file…', () => this.#picker.click(), { class: 'small' });
  #chosen = h('div', { class: 'chosen', hidden: true });
  #record = h('select', { hidden: true, onchange: () => this.field.report('') });
  #found = h('div', { class: 'muted found', role: 'status' });

  /** The side is "x" or "y", and reading() gives the form's options for reading files. */
  constructor(side, reading) {
    const label = `Sequence ${side.toUpperCase()}`;
    this.#side = side;
    this.#reading = reading;
    this.#text.id = side;
    this.#text.placeholder = 'Paste FASTA, FASTQ, GenBank, EMBL or plain text, or drop a file here';
    this.#record.ariaLabel = `Record of ${label}`;
    this.field = new Field(this.#text, label);
    this.element = this.field.element;
    this.element.classList.add('sequence');
    this.#text.before(this.#choose, this.#picker, this.#chosen);
    this.#text.after(this.#record, this.#found);
    this.#text.addEventListener('input', () => {
      this.#given = null;
      this.refresh(TYPING_PAUSE_MS);
    });
    this.element.addEventListener('input', () => this.version++);
    this.element.addEventListener('dragover', (event) => event.preventDefault());
    this.element.addEventListener('drop', (event) => {
      if (event.dataTransfer.files.length > 0) {
        event.preventDefault();
        this.#use(event.dataTransfer.files[0]);
      }
    });
  }

  get empty() {
    return !this.#file && !this.#text.value;
  }

  /** Text that a text area would choke on, or whose line ends it would change, is held as a file. */
  set({ text, name = this.#side.toUpperCase(), plain = false }) {
    const editable = text && text.length <= MOST_EDITABLE && !text.includes('\r');
    this.#text.value = editable ? text : '';
    this.#use(editable ? null : new File([text], name));
    this.#given = { fileName: name, pasted: true, plain };
  }

  /** What the server needs to read this sequence. */
  async upload() {
    return {
      fileName: this.#file?.name ?? this.#side.toUpperCase(),
      pasted: !this.#file,
      base64: await base64(this.#file ?? new Blob([this.#text.value])),
      record: Number(this.#record.value),
      ...this.#given,
    };
  }

  /** Has the sequence read again, after a pause. */
  refresh(pause = 0) {
    this.#preview.abort();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#read(), pause);
  }

  #use(file) {
    this.version++;
    this.#file = file;
    this.#given = null;
    this.#picker.value = '';
    this.#text.hidden = Boolean(file);
    this.#chosen.hidden = !file;
    const remove = () => {
      this.#use(null);
      this.#text.focus();
    };
    fill(
      this.#chosen,
      file && [h('b', {}, file.name), button('Remove', remove, { class: 'small' })],
    );
    this.#show({});
    this.field.report('');
    this.refresh();
  }

  async #read() {
    if (this.empty) {
      this.#show({});
      return;
    }
    this.#preview = new AbortController();
    const { signal } = this.#preview;
    try {
      const body = { x: await this.upload(), ...this.#reading() };
      this.#show(await request('POST', 'dashboard/preview', { body, signal }));
    } catch (error) {
      if (!signal.aborted) {
        this.#show({});
        this.field.refuse(error.violations?.[0] ?? { description: error.message });
      }
    }
  }

  #show({ format, residue, recordCount = 0, records = [], notes = [] }) {
    this.residue = residue;
    const noun = { CHAR: 'symbol', WORD: 'word', LINE: 'line' }[this.#reading().unit];
    const describe = ({ name, length }) => `${name}, ${count(length, noun)}`;
    const picked = this.#record.value;
    const choices = Object.fromEntries(
      records.map((record, index) => [index + 1, describe(record)]),
    );
    // No record is chosen for the user, who may not know that there are several.
    this.#record.hidden = recordCount < 2;
    fill(this.#record, recordCount > 1 && options({ 0: 'Choose a record…', ...choices }));
    this.#record.value = picked in choices ? picked : '0';
    const listed =
      recordCount > records.length
        ? `, of which the first ${number(records.length)} are listed`
        : '';
    const summary =
      recordCount === 1 ? describe(records[0]) : count(recordCount, 'record') + listed;
    fill(
      this.#found,
      format && [`${format}: ${summary}`, ...notes].map((line) => h('p', {}, line)),
    );
  }
}
