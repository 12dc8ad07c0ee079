// A queued or running job: how far it has come, and the bounds closing in on its answer.
import { request } from '../core/api.js';
import { fill, figure, h } from '../core/dom.js';
import { number, percent } from '../core/words.js';
import { phase, timeLeft } from './job.js';

export class ProgressPanel {
  #noWorker = h(
    'p',
    { hidden: true },
    h('strong', {}, 'No worker was running when this page last checked.'),
  );
  #waiting = h(
    'section',
    { class: 'notice', hidden: true },
    h('h2', {}, 'Waiting for a worker'),
    h(
      'p',
      {},
      'The job is saved and starts as soon as a worker has room. You can close this page.',
    ),
    this.#noWorker,
  );
  #phase = h('h2');
  #bar = h('progress', { 'aria-label': 'Progress' });
  #figures = h('dl', { class: 'figures three plain' });
  #bounds = h('p', { id: 'bounds' });
  #band = h('div');
  #longest = h('span');
  #running = h(
    'section',
    { class: 'card stack running' },
    this.#phase,
    this.#bar,
    this.#figures,
    h(
      'div',
      { class: 'bounds' },
      this.#bounds,
      h('div', { class: 'track' }, this.#band),
      h('div', { class: 'ends muted', 'aria-hidden': 'true' }, h('span', {}, '0'), this.#longest),
    ),
  );
  element = h('div', {}, this.#waiting, this.#running);

  update(job) {
    this.#waiting.hidden = job.state !== 'JOB_STATE_QUEUED';
    this.#running.hidden = !this.#waiting.hidden;
    if (this.#running.hidden) {
      // This is only a hint, and the page's stream already reports a server that is away.
      request('GET', 'v1/overview').then(
        ({ workers }) => (this.#noWorker.hidden = workers > 0),
        () => {},
      );
    } else {
      this.#showRunning(job);
    }
  }

  #showRunning(job) {
    const {
      fraction = 0,
      rowsDone = 0,
      rowsTotal = 0,
      lowerBound = 0,
      upperBound,
    } = job.progress ?? {};
    const longest = Math.min(job.xLength, job.yLength);
    // Before the solver's first report the upper bound reads 0, which is no bound yet.
    const upper = upperBound || longest;
    this.#phase.textContent = phase(job) + (job.attempt > 1 ? ` (attempt ${job.attempt})` : '');
    this.#bar.value = fraction;
    fill(
      this.#figures,
      figure('Done', percent(fraction, 1), 'of the whole job'),
      figure('Rows', number(rowsDone), `of ${number(rowsTotal)} in this phase`),
      figure('Time left', timeLeft(job) ?? '–', timeLeft(job) ? 'estimated' : 'not known yet'),
    );
    const [least, most] = [lowerBound, upper].map((bound) => h('b', {}, number(bound)));
    fill(this.#bounds, 'The answer has between ', least, ' and ', most, ' symbols.');
    this.#band.style.left = percent(lowerBound, longest, 2);
    this.#band.style.right = percent(longest - upper, longest, 2);
    this.#longest.textContent = number(longest);
  }
}
