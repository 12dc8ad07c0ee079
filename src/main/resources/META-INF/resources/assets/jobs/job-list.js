// The list of jobs. One stream brings the page on show and the overview, again whenever they change.
import { button, fill, figure, h, select, setTitle } from '../core/dom.js';
import { follow } from '../core/stream.js';
import { number } from '../core/words.js';
import { JobRow, rowKey } from './job-row.js';
import { STATES, cancelAll, removeAll } from './job.js';

const PAGE_SIZE = 20;

export function jobListPage(query, signal) {
  setTitle('Jobs');
  return new JobList(query, signal).element;
}

class JobList {
  #rows = new Map();
  /** The tokens of the pages visited, the one on show last. */
  #pages;
  #nextPage;
  #stream = new AbortController();

  #overview = h('dl', { class: 'figures three', id: 'overview' }, overviewFigures());
  #state = select({ '': 'Any state', ...STATES }, { 'aria-label': 'State', id: 'state' });
  #label = h('input', {
    type: 'search',
    id: 'label',
    'aria-label': 'Label',
    placeholder: 'Label: key=value',
  });
  #search = h('input', {
    type: 'search',
    id: 'search',
    'aria-label': 'Search by name',
    placeholder: 'Search by name',
  });
  /** The filters, by their names in the page's address. */
  #controls = { search: this.#search, state: this.#state, label: this.#label };
  #all = h(
    'div',
    { class: 'buttons' },
    button('Cancel all', () => this.#attempt(() => cancelAll(this.#wholeLabel())), {
      id: 'cancel-all',
    }),
    button('Delete all', () => this.#attempt(() => removeAll(this.#wholeLabel())), {
      id: 'delete-all',
    }),
  );
  #filters = h('div', { class: 'filters' }, Object.values(this.#controls), this.#all);
  #report = h('p', { class: 'muted report', role: 'status' });
  #error = h('p', { class: 'error', role: 'alert' });
  #body = h('tbody');
  #table = h(
    'table',
    { class: 'jobs', hidden: true },
    h(
      'thead',
      {},
      h(
        'tr',
        {},
        ['Job', 'State', 'Outcome', 'Submitted'].map((name) => h('th', {}, name)),
        h('td'),
      ),
    ),
    this.#body,
  );
  #empty = h('div', { class: 'empty' }, h('p', { class: 'muted' }, 'Loading…'));
  #newer = button('← Newer', () => this.#turnTo(this.#pages.slice(0, -1)), { id: 'newer' });
  #older = button(
    'Older →',
    () => this.#nextPage && this.#turnTo([...this.#pages, this.#nextPage]),
    { id: 'older' },
  );
  #pager = h('div', { class: 'buttons pager', hidden: true }, this.#newer, this.#older);
  element = h(
    'div',
    { class: 'stack' },
    h(
      'div',
      { class: 'heading' },
      h('h1', {}, 'Jobs'),
      h('a', { class: 'button primary', href: '#/new' }, 'New job'),
    ),
    this.#overview,
    h(
      'section',
      { class: 'card list' },
      this.#filters,
      this.#error,
      this.#report,
      this.#table,
      this.#empty,
      this.#pager,
    ),
  );

  constructor(query, signal) {
    signal.addEventListener('abort', () => this.#stream.abort());
    const controls = Object.entries(this.#controls);
    for (const [name, control] of controls) {
      control.value = query.get(name) ?? '';
      control.addEventListener(control === this.#state ? 'change' : 'input', () => {
        const set = controls.map(([key, { value }]) => [key, value]).filter(([, value]) => value);
        history.replaceState(null, '', `#/?${new URLSearchParams(set)}`);
        this.#turnTo(['']);
      });
    }
    this.#turnTo(['']);
  }

  /** The label to filter by, once it has been typed as far as its "=". */
  #wholeLabel() {
    const label = this.#label.value.trim();
    return /^[^=]+=/.test(label) ? label : '';
  }

  #turnTo(pages) {
    this.#pages = pages;
    this.#newer.disabled = pages.length === 1;
    this.#nextPage = '';
    this.#stream.abort();
    this.#stream = new AbortController();
    const [label, search] = [this.#wholeLabel(), this.#search.value.trim()];
    // These act by label alone, so under another filter they would reach jobs that are not shown.
    this.#all.hidden = !label || Boolean(search || this.#state.value);
    const query = new URLSearchParams({
      pageSize: PAGE_SIZE,
      pageToken: pages.at(-1),
      nameContains: search,
      groupBatches: !search && !label.startsWith('batch='),
      ...(this.#state.value && { states: this.#state.value }),
      ...(label && { labels: label }),
    });
    this.#attempt(() =>
      follow(`v1/events?${query}`, this.#stream.signal, (snapshot) => this.#show(snapshot)),
    );
  }

  #show({ page: { jobs, nextPageToken }, overview }) {
    fill(this.#overview, overviewFigures(overview));
    if (jobs.length === 0 && this.#pages.length > 1) {
      this.#turnTo(this.#pages.slice(0, -1));
      return;
    }
    this.#showRows(jobs);
    const filtered = Object.values(this.#controls).some(({ value }) => value);
    this.#table.hidden = jobs.length === 0;
    this.#empty.hidden = jobs.length > 0;
    this.#filters.hidden = jobs.length === 0 && !filtered;
    fill(
      this.#empty,
      filtered ? h('p', { class: 'muted' }, 'No job matches this filter.') : welcome(),
    );
    this.#nextPage = nextPageToken;
    this.#older.disabled = !nextPageToken;
    this.#pager.hidden = this.#newer.disabled && this.#older.disabled;
  }

  /** Moving a row would take the focus from it, so only those that come or go are touched. */
  #showRows(jobs) {
    const before = this.#rows;
    const rowOf = (job) => before.get(rowKey(job)) ?? new JobRow(job, (act) => this.#attempt(act));
    this.#rows = new Map(jobs.map((job) => [rowKey(job), rowOf(job)]));
    for (const [id, row] of before) {
      if (!this.#rows.has(id)) {
        row.element.remove();
      }
    }
    jobs.forEach((job, index) => {
      const row = this.#rows.get(rowKey(job));
      row.update(job);
      if (this.#body.children[index] !== row.element) {
        this.#body.insertBefore(row.element, this.#body.children[index] ?? null);
      }
    });
  }

  /** Does something, and shows its error or the report that it may resolve to. */
  #attempt(action) {
    this.#error.textContent = '';
    this.#report.textContent = '';
    action().then(
      (report) => typeof report === 'string' && fill(this.#report, report),
      (error) => fill(this.#error, error.message),
    );
  }
}

function overviewFigures(overview) {
  return Object.entries({ queued: 'Queued', running: 'Running', workers: 'Live workers' }).map(
    ([field, label]) => figure(label, overview ? number(overview[field]) : '–'),
  );
}

function welcome() {
  return [
    h('h2', {}, 'Compare two sequences'),
    h(
      'p',
      { class: 'muted' },
      'clcs aligns two genomes, proteins or texts exactly, ',
      'keeping the motifs that you require and avoiding those that you forbid.',
    ),
    h('a', { class: 'button', href: '#/new?example' }, 'Try an example'),
  ];
}
