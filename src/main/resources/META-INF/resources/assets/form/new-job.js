// The form for a new job. The server judges every value; its errors are put beside their fields.
import { request } from '../core/api.js';
import { button, h, setTitle } from '../core/dom.js';
import { count } from '../core/words.js';
import { ConstraintInputs } from './constraint-inputs.js';
import { dnaExample, textExample } from './examples.js';
import { ScoringInputs } from './scoring-inputs.js';
import { SequenceInput } from './sequence-input.js';
import { Settings } from './settings.js';
import { draftOf } from './stored-job.js';

const NOTES_SHOWN = 4;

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

/** Opens the form on a job: as it was typed if the form still has it, and else as it is stored. */
export function editJob(job, problem) {
  form ??= new JobForm();
  if (!form.holds(job.id)) {
    form.load(draftOf(job, problem));
  }
  location.assign('#/new');
}

/** What the server found doubtful in the form that made this job, with a button for each remedy. */
export function notesOn(jobId) {
  const notes = history.state?.notes ?? [];
  const items = notes.map(({ text }) => h('li', {}, text));
  const remedies = new Map(notes.flatMap(({ remedy }) => (remedy ? [[remedy.label, remedy]] : [])));
  const buttons = [...remedies.values()].map(({ label, settings }) =>
    button(`Edit with ${label}`, () => {
      form.change(settings);
      location.assign('#/new');
    }),
  );
  const rest = items.slice(NOTES_SHOWN);
  return (
    notes.length > 0 &&
    h(
      'section',
      { class: 'notice warn', id: 'notes' },
      h('h2', {}, 'Check that this is what you meant'),
      h('ol', {}, items.slice(0, NOTES_SHOWN)),
      rest.length > 0 &&
        h('details', {}, h('summary', {}, count(rest.length, 'more note')), h('ol', {}, rest)),
      form?.holds(jobId) && buttons.length > 0 && h('div', { class: 'buttons' }, buttons),
    )
  );
}

class JobForm {
  #settings = new Settings(() => this.#readAgain());
  #x = new SequenceInput('x', () => this.#settings.reading);
  #y = new SequenceInput('y', () => this.#settings.reading);
  #constraints = new ConstraintInputs(() => ({
    ...this.#settings.reading,
    residue: this.#residue(),
    inputs: () => this.#inputs(),
  }));
  #scoring = new ScoringInputs();
  #error = h('p', { class: 'error', role: 'alert' });
  #submit = h('button', { class: 'primary large', id: 'submit' }, 'Compare');
  #last = {};

  constructor() {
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
      this.#scoring.element,
      this.#constraints.element,
      this.#settings.element,
      h('div', { class: 'buttons' }, this.#submit, this.#error),
    );
  }

  load({ x, y, constraints, ordered = false, scoring, ...settings }) {
    this.#scoring.set(scoring);
    this.#settings.reset(settings);
    this.#x.set(x);
    this.#y.set(y);
    this.#constraints.value = constraints;
    this.#constraints.ordered.checked = ordered;
    this.#error.textContent = '';
  }

  change({ syntax, bothStrands, ...settings }) {
    this.#settings.change(settings);
    this.#constraints.setAll({ ...(syntax && { syntax }), ...(bothStrands && { bothStrands }) });
    this.#readAgain();
  }

  /** Whether this job was the last to be submitted, and nothing has been changed since. */
  holds(jobId) {
    return jobId === this.#last.jobId && this.#fingerprint() === this.#last.fingerprint;
  }

  #fingerprint() {
    const versions = [this.#x.version, this.#y.version, this.#scoring.fingerprint];
    return JSON.stringify([versions, this.#allButFiles()]);
  }

  /** The sequences that have been given, for the server to read. */
  async #inputs() {
    const [x, y] = await Promise.all(
      [this.#x, this.#y].map((input) => (input.empty ? undefined : input.upload())),
    );
    return { x, y };
  }

  #allButFiles() {
    const problem = {
      constraints: this.#constraints.value,
      ordered: this.#constraints.ordered.checked,
    };
    const { reading, comparing, request } = this.#settings;
    return { ...reading, ...comparing, request: { ...request, problem } };
  }

  #readAgain() {
    for (const input of [this.#x, this.#y]) {
      input.field.report('');
      input.refresh();
    }
  }

  /** What the sequences are made of, which decides how a file of patterns is read. */
  #residue() {
    const known = [this.#x.residue, this.#y.residue].filter(Boolean);
    const unknown = this.#settings.reading.unit === 'CHAR' ? 'UNKNOWN' : 'NONE';
    return known.find((residue) => residue !== 'NONE') ?? known[0] ?? unknown;
  }

  /** The fields by the paths that the server's errors start with. */
  #fields() {
    return [
      ['problem.x', this.#x.field],
      ['problem.y', this.#y.field],
      ...this.#constraints.fields.map((field, index) => [`problem.constraints[${index}]`, field]),
      ...this.#scoring.fields,
      ...Object.entries(this.#settings.fields),
    ];
  }

  async #run() {
    for (const [, field] of this.#fields()) {
      field.report('');
    }
    this.#error.textContent = '';
    const violations = Object.entries({ 'problem.x': this.#x, 'problem.y': this.#y })
      .filter(([, input]) => input.empty)
      .map(([field]) => ({ field, description: 'Paste a sequence, or choose a file.' }))
      .concat(this.#scoring.violations, this.#constraints.violations, this.#settings.violations);
    if (violations.length > 0) {
      this.#report({ violations });
      return;
    }
    this.#submit.disabled = true;
    try {
      const [fingerprint, rest] = [this.#fingerprint(), this.#allButFiles()];
      const [inputs, scoring] = await Promise.all([this.#inputs(), this.#scoring.upload()]);
      rest.request.problem.scoring = scoring.stored;
      const body = { ...inputs, ...rest, scoring: scoring.typed };
      const { jobId, notes } = await request('POST', 'dashboard/jobs', { body });
      this.#last = { jobId, fingerprint };
      // The job's page shows the notes, and they stay with this entry of the browser's history.
      history.pushState({ notes }, '', `#/jobs/${jobId}`);
      dispatchEvent(new HashChangeEvent('hashchange'));
    } catch (error) {
      this.#report(error);
    } finally {
      this.#submit.disabled = false;
    }
  }

  #report({ message, violations = [] }) {
    const fields = this.#fields();
    const placed = violations.flatMap((violation) => {
      const field = fields.find(([start]) => violation.field.startsWith(start))?.[1];
      field?.refuse(violation);
      field?.element.closest('details')?.setAttribute('open', '');
      return field ?? [];
    });
    if (placed.length === 0) {
      this.#error.textContent = message.replace(/^problem cannot be used\. /, '');
      return;
    }
    placed[0].element.scrollIntoView({ block: 'center' });
    placed[0].control.focus({ preventScroll: true });
  }
}
