// One row of the job list: a job, or a whole batch. It is updated in place, so that focus and
// clicks survive progress.
import { button, fill, h } from '../core/dom.js';
import { count, moment, number, percent, stopwatch } from '../core/words.js';
import {
  badge,
  brief,
  cancel,
  cancelAll,
  cause,
  fraction,
  gap,
  isFinal,
  labelled,
  labels,
  phase,
  remove,
  removeAll,
  runTime,
  shortId,
  size,
  timeLeft,
  title,
} from './job.js';

/** A batch is in the first of these states that one of its jobs is in. */
const BATCH_STATES = ['running', 'queued', 'failed', 'cancelled', 'succeeded'];

/** What stays the same about a row. The newest job stands for a batch, and that can change. */
export function rowKey(job) {
  return isBatch(job) ? JSON.stringify([job.owner, job.labels.batch]) : job.id;
}

export class JobRow {
  #about = h('span');
  #state = h('td', { class: 'state' });
  #bar = h('progress', { 'aria-label': 'Progress' });
  #detail = h('div', { class: 'muted detail' });
  #action;
  #view;

  /** Calls attempt with what to do when the row's Cancel or Delete button is pressed. */
  constructor(job, attempt) {
    const { name, href, tags } = viewOf(job);
    this.#action = button('', () => attempt(this.#view.act), { class: 'small' });
    this.element = h(
      'tr',
      isBatch(job) ? { 'data-batch': job.labels.batch } : { 'data-job': job.id },
      h(
        'td',
        { class: 'name' },
        h('a', { href }, name),
        h('div', { class: 'muted' }, this.#about, job.owner ? ` · ${job.owner}` : null, tags),
      ),
      this.#state,
      h('td', { class: 'progress' }, this.#bar, this.#detail),
      h('td', { class: 'muted submitted' }, moment(job.createTime)),
      h('td', { class: 'action' }, this.#action),
    );
  }

  update(job) {
    const view = viewOf(job);
    if (view.state !== this.#view?.state) {
      const verb = isFinal(view) ? 'Delete' : 'Cancel';
      fill(this.#state, badge(view));
      fill(this.#action, verb).ariaLabel = `${verb} ${view.name}`;
    }
    this.#view = view;
    this.#about.textContent = view.about;
    this.#bar.hidden = view.state !== 'JOB_STATE_RUNNING' || view.fraction === undefined;
    this.#bar.value = view.fraction ?? 0;
    this.#detail.textContent = view.detail.filter(Boolean).join(' · ');
  }
}

function isBatch(job) {
  return job.batch?.size > 1;
}

function viewOf(job) {
  return isBatch(job) ? batchView(job) : jobView(job);
}

function jobView(job) {
  return {
    name: title(job),
    href: `#/jobs/${job.id}`,
    about: job.name ? `${shortId(job)} · ${size(job)}` : size(job),
    tags: labels(job),
    state: job.state,
    answer: job.answer,
    fraction: fraction(job),
    detail: detail(job),
    act: () => (isFinal(job) ? remove(job) : cancel(job)),
  };
}

function batchView(job) {
  const { batch } = job;
  const label = `batch=${job.labels.batch}`;
  const present = BATCH_STATES.filter((state) => batch[state] > 0);
  const unfinished = batch.queued + batch.running;
  return {
    name: `Batch ${job.labels.batch}`,
    href: labelled(label),
    about: `${count(batch.size, 'job')}, such as ${title(job)}`,
    state: `JOB_STATE_${present[0].toUpperCase()}`,
    fraction: 1 - unfinished / batch.size,
    detail: present.map((state) => `${number(batch[state])} ${state}`),
    act: () => (unfinished ? cancelAll(label) : removeAll(label)),
  };
}

function detail(job) {
  const { answer, bestAnswer } = job;
  switch (job.state) {
    case 'JOB_STATE_QUEUED':
      return ['Waiting for a worker'];
    case 'JOB_STATE_RUNNING':
      return [
        fraction(job) === undefined
          ? `${stopwatch(runTime(job))} so far`
          : percent(fraction(job), 1),
        phase(job),
        timeLeft(job)?.concat(' left') ??
          (gap(job) > 0 && `within ${number(gap(job))} of the bound`),
      ];
    case 'JOB_STATE_SUCCEEDED':
      return [
        answer && (answer.feasible ? brief(job, answer) : 'nothing meets the constraints'),
        `took ${stopwatch(runTime(job))}`,
      ];
    default:
      return [bestAnswer && `${brief(job, bestAnswer)}, not proven best`, cause(job)];
  }
}
