// A queued or running job: how far it has come, and the bounds closing in on its answer.
import { request } from '../core/api.js';
import { button, fill, figure, h } from '../core/dom.js';
import { nounOf, number, percent, stopwatch } from '../core/words.js';
import { BoundsChart } from './bounds-chart.js';
import { bounds, fraction, gap, phase, runTime, timeLeft } from './job.js';

const TICK_MS = 1000;

export class ProgressPanel {
  #noun;
  #hasScore;
  #job;
  #heardAt;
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
  #figures = h('dl', { class: 'figures plain' });
  #pass = h('p', { class: 'muted', id: 'pass' });
  #chart = new BoundsChart();
  #running = h(
    'section',
    { class: 'card stack running' },
    this.#phase,
    this.#bar,
    this.#figures,
    this.#chart.element,
    this.#pass,
  );
  #stop;
  #kept = h('span', { class: 'muted' });

  /** The time spent goes on between updates, until the signal fires. */
  constructor(problem, signal, onStop) {
    const timer = setInterval(() => this.#running.hidden || this.#show(), TICK_MS);
    signal.addEventListener('abort', () => clearInterval(timer));
    this.#noun = nounOf(problem);
    this.#hasScore =
      Boolean(problem.scoring) || problem.constraints.some(({ weight }) => weight !== undefined);
    this.#stop = button('Stop and keep the best so far', onStop, { id: 'keep-best' });
    const stopping = h('div', { class: 'buttons' }, this.#stop, this.#kept);
    this.element = h('div', { class: 'stack' }, this.#waiting, this.#running, stopping);
  }

  update(job) {
    this.#job = job;
    this.#heardAt = performance.now();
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
      this.#show();
    }
  }

  #show() {
    const job = this.#job;
    const { rowsDone = 0, rowsTotal = 0, history = [] } = job.progress ?? {};
    const time = runTime(job) + (performance.now() - this.#heardAt) / 1000;
    const done = fraction(job);
    this.#phase.textContent = phase(job) + (job.attempt > 1 ? ` (attempt ${job.attempt})` : '');
    this.#bar.hidden = done === undefined;
    this.#bar.value = done ?? 0;
    fill(
      this.#figures,
      figure('Time spent', stopwatch(time), !timeLeft(job) && 'the time left is not known'),
      this.#boundFigures(job),
      done !== undefined &&
        figure('Done', percent(done, 1), timeLeft(job) && `about ${timeLeft(job)} left`),
      done === undefined &&
        gap(job) > 0 &&
        figure('Left to prove', number(gap(job)), 'between the best answer and the bound'),
    );
    this.#pass.hidden = !Number(rowsTotal);
    this.#pass.textContent = `Step ${number(rowsDone)} of ${number(rowsTotal)} in this pass over the sequences. A hard job takes many passes.`;
    this.#chart.update(history, { ...bounds(job), time });
  }

  #boundFigures(job) {
    const { lowerBound, upperBound } = bounds(job);
    const [unit, more] = this.#hasScore
      ? ['its score', 'scores more']
      : [`${this.#noun}s`, 'is longer'];
    const bound = (label, value, note) =>
      value === undefined ? figure(label, '–', 'none yet') : figure(label, number(value), note);
    return [
      bound('Best answer so far', lowerBound, unit),
      bound('Bound', upperBound, `no answer ${more}`),
    ];
  }
}
