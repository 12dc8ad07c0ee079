// A queued or running job: how far it has come, and the bounds closing in on its answer.
import { request } from '../core/api.js';
import { button, fill, figure, h } from '../core/dom.js';
import { nounOf, number, percent } from '../core/words.js';
import { gap, phase, timeLeft } from './job.js';

export class ProgressPanel {
  #noun;
  #weighted;
  /** The ends of the track: the widest bounds that this page has seen around a valid answer. */
  #widest;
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
  #ends = h('div', { class: 'ends muted', 'aria-hidden': 'true' });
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
      this.#ends,
    ),
  );
  #stop;
  #kept = h('span', { class: 'muted' });

  constructor(problem, onStop) {
    this.#noun = nounOf(problem);
    this.#weighted = problem.constraints.some(({ weight }) => weight !== undefined);
    this.#stop = button('Stop and keep the best so far', onStop, { id: 'keep-best' });
    const stopping = h('div', { class: 'buttons' }, this.#stop, this.#kept);
    this.element = h('div', { class: 'stack' }, this.#waiting, this.#running, stopping);
  }

  update(job) {
    this.#waiting.hidden = job.state !== 'JOB_STATE_QUEUED';
    this.#running.hidden = !this.#waiting.hidden;
    this.#stop.parentElement.hidden = this.#running.hidden && !job.bestAnswer;
    this.#stop.disabled = !job.bestAnswer;
    this.#kept.textContent = job.bestAnswer
      ? 'It will be marked as not proven best.'
      : 'There is no answer to keep yet.';
    if (this.#running.hidden) {
      // This is only a hint, and the page's stream already reports a server that is away.
      request('GET', 'v1/overview').then(
        ({ workers }) => (this.#noWorker.hidden = workers > 0),
        () => {},
      );
    } else {
      this.#showFigures(job);
      this.#showBounds(job);
    }
  }

  #showFigures(job) {
    const { fraction = 0, rowsDone = 0, rowsTotal = 0 } = job.progress ?? {};
    this.#phase.textContent = phase(job) + (job.attempt > 1 ? ` (attempt ${job.attempt})` : '');
    this.#bar.value = fraction;
    fill(
      this.#figures,
      figure('Done', percent(fraction, 1), 'of the whole job'),
      figure('Rows', number(rowsDone), `of ${number(rowsTotal)} in this phase`),
      !timeLeft(job) && gap(job) > 0
        ? figure('Gap to the bound', number(gap(job)), 'the time left cannot be estimated')
        : figure('Time left', timeLeft(job) ?? '–', timeLeft(job) ? 'estimated' : 'not known'),
    );
  }

  #showBounds(job) {
    const lower = job.progress?.lowerBound ?? 0;
    // Before the solver's first report the upper bound reads 0, which is no bound yet.
    const upper = job.progress?.upperBound || Math.min(job.xLength, job.yLength);
    const [least, most] = [lower, upper].map((bound) => h('b', {}, number(bound)));
    const [verb, unit] = this.#weighted ? ['scores', ''] : ['has', ` ${this.#noun}s`];
    fill(this.#bounds, `The answer ${verb} between `, least, ' and ', most, `${unit}.`);
    if (lower > 0 && upper > lower) {
      this.#widest ??= [lower, upper];
    }
    const [start, end] = this.#widest ?? [0, upper];
    this.#band.style.left = percent(Math.max(0, lower - start), end - start, 2);
    this.#band.style.right = percent(Math.max(0, end - upper), end - start, 2);
    fill(this.#ends, h('span', {}, number(start)), h('span', {}, number(end)));
  }
}
