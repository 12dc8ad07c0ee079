// One job: its progress while it runs, then its result or why it has none.
import { request } from '../core/api.js';
import { button, confirm, fill, h, setTitle } from '../core/dom.js';
import { scoringText } from '../core/scoring.js';
import { follow } from '../core/stream.js';
import { count, moment, nounOf } from '../core/words.js';
import { editJob, notesOn } from '../form/new-job.js';
import { constraintList } from '../result/constraints.js';
import { fetchResult, resultView } from '../result/result.js';
import { BoundsChart } from './bounds-chart.js';
import {
  badge,
  bounds,
  brief,
  cancel,
  cause,
  isFinal,
  labels,
  remove,
  runTime,
  shortId,
  size,
  title,
} from './job.js';
import { ProgressPanel } from './progress-panel.js';

const LEAST_CHARTED_SECONDS = 5;

/** An answer that is not proven best is shown only if `best` asks for it. */
export function jobPage(id, best, signal) {
  const heading = h('div', { class: 'heading' });
  const error = h('p', { class: 'error', role: 'alert' });
  const body = h('div', { class: 'stack' });

  function attempt(action) {
    error.textContent = '';
    return action().catch((failure) => {
      if (failure.status === 404) {
        setTitle('No such job');
        fill(heading);
        fill(body, gone());
      } else {
        error.textContent = failure.message;
      }
    });
  }

  function showHeading(job, problem) {
    const action = isFinal(job)
      ? button('Delete', () => attempt(async () => (await remove(job)) && location.assign('#/')))
      : button('Cancel job', () => attempt(() => cancel(job)), { id: 'cancel' });
    const edit = button('Edit and run again', () => attempt(async () => editJob(job, problem)), {
      id: 'edit',
    });
    fill(heading, summary(job, problem), h('div', { class: 'buttons' }, edit, action));
  }

  async function stopAndKeep() {
    const consequence = 'The search ends here, and cannot be resumed. A better answer may exist.';
    if (await confirm('Stop this job?', consequence, 'Stop and keep', 'Let it run')) {
      await request('POST', `v1/jobs/${id}/cancel`);
      location.replace(`#/jobs/${id}?best`);
    }
  }

  /** Shows the job's progress, and resolves to the job in its final state. */
  async function watch(job, problem) {
    const stream = new AbortController();
    const progress = new ProgressPanel(problem, stream.signal, () => attempt(stopAndKeep));
    let latest = job;
    signal.addEventListener('abort', () => stream.abort());
    progress.update(job);
    fill(body, progress.element, constraintList(problem));
    await follow(`v1/jobs/${id}/progress`, stream.signal, ({ job: changed }) => {
      if (changed.state !== latest.state) {
        showHeading(changed, problem);
      }
      latest = changed;
      if (isFinal(changed)) {
        stream.abort();
      } else {
        progress.update(changed);
      }
    });
    return latest;
  }

  async function load() {
    fill(body, loading('Loading the job…'));
    try {
      const { job: first, problem } = await request('GET', `v1/jobs/${id}?includeProblem=true`, {
        signal,
      });
      setTitle(title(first));
      showHeading(first, problem);
      const job = isFinal(first) ? first : await watch(first, problem);
      const succeeded = job.state === 'JOB_STATE_SUCCEEDED';
      if (succeeded || (best && isFinal(job) && job.bestAnswer)) {
        fill(body, loading('Loading the result…'));
        const result = await fetchResult(id, !succeeded, signal);
        fill(body, resultView(job, problem, result, signal), searchHistory(job));
      } else if (isFinal(job)) {
        fill(body, ending(job), searchHistory(job), constraintList(problem));
      }
    } catch (failure) {
      fill(
        body,
        h(
          'p',
          {},
          button('Try again', () => attempt(load)),
        ),
      );
      throw failure;
    }
  }

  attempt(load);
  return h('div', { class: 'stack' }, heading, error, notesOn(id), body);
}

function gone() {
  return h(
    'div',
    { class: 'card empty' },
    h('h1', {}, 'No such job'),
    h('p', { class: 'muted' }, 'It was deleted, it has expired, or it belongs to someone else.'),
    h('a', { class: 'button', href: '#/' }, 'See all jobs'),
  );
}

function loading(message) {
  return h('p', { class: 'card empty muted', role: 'status' }, message);
}

function summary(job, problem) {
  const facts = [
    job.name && shortId(job),
    size(job, nounOf(problem)),
    problem.scoring && `scored by ${scoringText(problem.scoring)}`,
    job.algorithm === 'ALGORITHM_PAPER' && 'algorithm paper',
    `submitted ${moment(job.createTime)}${job.owner && ` by ${job.owner}`}`,
    job.expireTime && `kept until ${moment(job.expireTime)}`,
  ];
  return h(
    'div',
    {},
    h('div', { class: 'title' }, h('h1', {}, title(job)), badge(job)),
    h('p', { class: 'muted' }, facts.filter(Boolean).join(' · '), labels(job)),
  );
}

/** How the bounds of a job that has ended closed in, if it ran long enough for them to move. */
function searchHistory(job) {
  const { answer, progress: { history = [] } = {} } = job;
  if (history.length < 2 || runTime(job) < LEAST_CHARTED_SECONDS || answer?.feasible === false) {
    return null;
  }
  const chart = new BoundsChart();
  const proven = answer?.score ?? answer?.length;
  const last = answer ? { lowerBound: proven, upperBound: proven } : bounds(job);
  chart.update(history, { ...last, time: runTime(job) });
  return h('section', { class: 'card stack' }, h('h2', {}, 'How the search went'), chart.element);
}

function ending(job) {
  const { id, failure, attempt, endTime, bestAnswer } = job;
  const offer =
    bestAnswer &&
    h(
      'p',
      { class: 'buttons' },
      h(
        'a',
        { class: 'button', id: 'show-best', href: `#/jobs/${id}?best` },
        'Show the best so far',
      ),
      `It has ${brief(job, bestAnswer)}, and is not proven best.`,
    );
  const answer = bestAnswer ? 'a proven answer' : 'an answer';
  return failure
    ? h(
        'section',
        { class: 'notice bad' },
        h('h2', {}, `This job stopped without ${answer}`),
        h('p', {}, cause({ failure })),
        h(
          'p',
          { class: 'muted' },
          h('code', {}, failure.reason),
          `, after ${count(attempt, 'attempt')}`,
        ),
        offer,
      )
    : h(
        'section',
        { class: 'notice' },
        h('h2', {}, 'This job was cancelled'),
        h('p', {}, `It was stopped ${moment(endTime)}, before it had ${answer}.`),
        offer,
      );
}
