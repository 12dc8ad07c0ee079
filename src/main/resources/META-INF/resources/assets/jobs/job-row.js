// One row of the job list. It is updated in place, so that focus and clicks survive progress.
import { button, fill, h } from '../core/dom.js';
import { duration, moment, percent } from '../core/words.js';
import { badge, isFinal, labels, phase, size, timeLeft, title } from './job.js';

export class JobRow {
  #state = h('td', { class: 'state' });
  #bar = h('progress', { 'aria-label': 'Progress' });
  #detail = h('div', { class: 'muted detail' });
  #action;

  /** Calls act with the job when its Cancel or Delete button is pressed. */
  constructor(job, act) {
    this.#action = button('', () => act(this.job), { class: 'small' });
    this.element = h(
      'tr',
      { 'data-job': job.id },
      h(
        'td',
        { class: 'name' },
        h('a', { href: `#/jobs/${job.id}` }, title(job)),
        h('div', { class: 'muted' }, size(job), job.owner ? ` · ${job.owner}` : null, labels(job)),
      ),
      this.#state,
      h('td', { class: 'progress' }, this.#bar, this.#detail),
      h('td', { class: 'muted submitted' }, moment(job.createTime)),
      h('td', { class: 'action' }, this.#action),
    );
  }

  update(job) {
    if (job.state !== this.job?.state) {
      const verb = isFinal(job) ? 'Delete' : 'Cancel';
      fill(this.#state, badge(job));
      fill(this.#action, verb).ariaLabel = `${verb} ${title(job)}`;
    }
    this.job = job;
    this.#bar.hidden = job.state !== 'JOB_STATE_RUNNING';
    this.#bar.value = job.progress?.fraction ?? 0;
    this.#detail.textContent = detail(job);
  }
}

function detail(job) {
  switch (job.state) {
    case 'JOB_STATE_QUEUED':
      return 'Waiting for a worker';
    case 'JOB_STATE_RUNNING':
      return [percent(job.progress?.fraction ?? 0, 1), phase(job), timeLeft(job)?.concat(' left')]
        .filter(Boolean)
        .join(' · ');
    case 'JOB_STATE_SUCCEEDED':
      return `Took ${duration((new Date(job.endTime) - new Date(job.startTime)) / 1000)}`;
    default:
      return job.failure?.message ?? '';
  }
}
