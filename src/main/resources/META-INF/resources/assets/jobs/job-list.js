// The list of jobs. One stream brings the page on show and the overview, again whenever they change.
import { button, fill, figure, h, select, setTitle } from '../core/dom.js';
import { follow } from '../core/stream.js';
import { number } from '../core/words.js';
import { JobRow } from './job-row.js';
import { STATES, cancel, isFinal, remove } from './job.js';

const PAGE_SIZE = 20;

export function jobListPage(signal) {
  setTitle('Jobs');
  return new JobList(signal).element;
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
  #filters = h('div', { class: 'filters' }, this.#state, this.#label);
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
        ['Job', 'State', 'Progress', 'Submitted'].map((name) => h('th', {}, name)),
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
      this.#table,
      this.#empty,
      this.#pager,
    ),
  );

  constructor(signal) {
    signal.addEventListener('abort', () => this.#stream.abort());
    this.#state.addEventListener('change', () => this.#turnTo(['']));
    this.#label.addEventListener('input', () => this.#turnTo(['']));
    this.#turnTo(['']);
  }

  #turnTo(pages) {
    this.#pages = pages;
    this.#newer.disabled = pages.length === 1;
    this.#nextPage = '';
    this.#stream.abort();
    this.#stream = new AbortController();
    const label = this.#label.value.trim();
    const query = new URLSearchParams({
      pageSize: PAGE_SIZE,
      pageToken: pages.at(-1),
      ...(this.#state.value && { states: this.#state.value }),
      ...(/^[^=]+=/.test(label) && { labels: label }),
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
    const filtered = Boolean(this.#state.value || this.#label.value);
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
    const act = (job) => this.#attempt(() => (isFinal(job) ? remove(job) : cancel(job)));
    this.#rows = new Map(jobs.map((job) => [job.id, before.get(job.id) ?? new JobRow(job, act)]));
    for (const [id, row] of before) {
      if (!this.#rows.has(id)) {
        row.element.remove();
      }
    }
    jobs.forEach((job, index) => {
      const row = this.#rows.get(job.id);
      row.update(job);
      if (this.#body.children[index] !== row.element) {
        this.#body.insertBefore(row.element, this.#body.children[index] ?? null);
      }
    });
  }

  #attempt(action) {
    this.#error.textContent = '';
    action().catch((error) => (this.#error.textContent = error.message));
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
      'clcs finds the longest subsequence that two genomes, proteins or texts share, ',
      'keeping the motifs that you require and avoiding those that you forbid.',
    ),
    h('a', { class: 'button', href: '#/new?example' }, 'Try an example'),
  ];
}
