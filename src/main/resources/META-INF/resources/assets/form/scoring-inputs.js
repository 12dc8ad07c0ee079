// The form's choice between the LCS and a scored alignment, with the scores and gap costs.
import { button, h, select } from '../core/dom.js';
import { DEFAULTS, presetOf } from '../core/scoring.js';
import { Field } from './field.js';
import { base64 } from './upload.js';

const METHODS = {
  '': 'The longest common subsequence',
  dna: 'An alignment with DNA scores',
  blosum62: 'An alignment with BLOSUM62, for proteins',
  file: 'An alignment with my own matrix',
};
const FREE_ENDS = {
  NONE: 'None: align both from end to end',
  Y: 'Y’s: find X within Y, as a gene in a genome',
  X: 'X’s: find Y within X',
  BOTH: 'Both: the two overlap',
};
const VALUES = {
  match: ['Match', 'Earned by equal symbols.'],
  mismatch: ['Mismatch', 'The cost of a substitution.'],
  gapOpen: ['Gap open', 'The cost of each gap.'],
  gapExtend: ['Gap extend', 'And of each symbol in it.'],
};

export class ScoringInputs {
  /** Grows whenever the matrix is replaced. */
  #version = 0;
  /** The matrix: a chosen file, or a stored job's Matrix message. */
  #source = {};
  #method = new Field(
    select(METHODS, { id: 'scoring', onchange: () => this.#show() }),
    'Find',
    'The longest common subsequence counts only equal symbols, and gaps cost nothing. ' +
      'To list the mutations between genes or proteins, choose an alignment.',
  );
  #freeEnds = new Field(
    select(FREE_ENDS, { id: 'freeEnds' }),
    'Free ends',
    'Where a sequence with free ends overhangs the other, that costs nothing.',
  );
  #values = Object.entries(VALUES).map(([id, [label, hint]]) => [
    id,
    new Field(h('input', { id, type: 'number', min: 0, max: 100 }), label, hint),
  ]);
  #picker = h('input', {
    type: 'file',
    id: 'matrix-file',
    hidden: true,
    onchange: () => this.#use({ file: this.#picker.files[0] }),
  });
  #matrix = new Field(
    button('', () => this.#picker.click(), { id: 'matrix' }),
    'Matrix',
    'A text file in NCBI’s layout: a line of symbols, then a line of scores for each.',
  );
  #numbers = h(
    'div',
    { class: 'scores' },
    this.#values.map(([, field]) => field.element),
  );
  element = h(
    'section',
    { class: 'card stack' },
    h(
      'div',
      { class: 'options' },
      [this.#method, this.#freeEnds, this.#matrix].map((field) => field.element),
    ),
    this.#numbers,
    this.#picker,
  );

  constructor() {
    this.set();
  }

  /** By the paths that the server's errors start with, the longer ones first. */
  get fields() {
    return [
      ...this.#values.map(([name, field]) => [`scoring.${name}`, field]),
      ['scoring.file', this.#matrix],
      ['scoring', this.#method],
      ['problem.scoring', this.#method],
    ];
  }

  /** The mistakes that could not even be sent, as the server would report them. */
  get violations() {
    const faults = this.#applicable()
      .filter(([, { control }]) => !control.checkValidity())
      .map(([name]) => [name, 'Give a whole number from 0 to 100, without a sign.']);
    if (this.#method.value === 'file' && !this.#source.file && !this.#source.matrix) {
      faults.push(['file', 'Choose the file that holds the matrix.']);
    }
    return faults.map(([name, description]) => ({ field: `scoring.${name}`, description }));
  }

  /** Changes whenever what would be sent does. */
  get fingerprint() {
    return [this.#version, this.#method.value, this.#freeEnds.value, this.#given()];
  }

  /** Either `typed`, for the server to read, or `stored`: a Scoring that needs no reading. */
  async upload() {
    const [name, freeEnds] = [this.#method.value, this.#freeEnds.value];
    const { file, matrix } = name === 'file' ? this.#source : {};
    if (matrix) {
      const ends = `FREE_ENDS_${freeEnds === 'NONE' ? 'UNSPECIFIED' : freeEnds}`;
      return { stored: { matrix, freeEnds: ends, ...this.#given() } };
    }
    const upload = file && { fileName: file.name, base64: await base64(file) };
    return name ? { typed: { name, file: upload, freeEnds, ...this.#given() } } : {};
  }

  /** Takes a Scoring message, or nothing for the LCS. */
  set(scoring) {
    const ends = scoring?.freeEnds?.replace('FREE_ENDS_', '');
    this.#method.control.value = scoring ? presetOf(scoring) : '';
    this.#freeEnds.control.value = ends in FREE_ENDS ? ends : 'NONE';
    for (const [name, { control }] of this.#values) {
      control.value = scoring?.[name] ?? '';
    }
    this.#use({ matrix: scoring?.matrix });
  }

  #use(source) {
    this.#version++;
    this.#source = source;
    this.#picker.value = '';
    const chosen = source.file ?? source.matrix;
    this.#matrix.control.textContent = chosen
      ? `${chosen.name || 'The job’s matrix'} (replace…)`
      : 'Choose a file…';
    this.#show();
  }

  #applicable() {
    return this.#values.filter(([name]) => name in (DEFAULTS[this.#method.value] ?? {}));
  }

  #given() {
    return Object.fromEntries(
      this.#applicable()
        .filter(([, { value }]) => value)
        .map(([name, { value }]) => [name, Number(value)]),
    );
  }

  #show() {
    const method = this.#method.value;
    this.#freeEnds.element.hidden = this.#numbers.hidden = !method;
    this.#matrix.element.hidden = method !== 'file';
    for (const [name, { element, control }] of this.#values) {
      const usual = DEFAULTS[method]?.[name];
      element.hidden = usual === undefined;
      control.placeholder = usual ?? '';
    }
    for (const [, field] of this.fields) {
      field.report('');
    }
  }
}
