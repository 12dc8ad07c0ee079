// One job: its progress while it runs, then its result or why it has none.
import { request } from '../core/api.js';
import { button, fill, h, setTitle } from '../core/dom.js';
import { follow } from '../core/stream.js';
import { count, moment } from '../core/words.js';
import { constraintList } from '../result/constraints.js';
import { fetchResult, resultView } from '../result/result.js';
import { badge, cancel, isFinal, labels, remove, size, title } from './job.js';
import { ProgressPanel } from './progress-panel.js';

export function jobPage(id, signal) {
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

  function showHeading(job) {
    const action = isFinal(job)
      ? button('Delete', () => attempt(async () => (await remove(job)) && location.assign('#/')))
      : button('Cancel job', () => attempt(() => cancel(job)));
    fill(heading, summary(job), action);
  }

  /** Shows the job's progress, and resolves to the job in its final state. */
  async function watch(job, problem) {
    const progress = new ProgressPanel();
    const stream = new AbortController();
    let latest = job;
    signal.addEventListener('abort', () => stream.abort());
    progress.update(job);
    fill(body, progress.element, constraintList(problem));
    await follow(`v1/jobs/${id}/progress`, stream.signal, ({ job: changed }) => {
      if (changed.state !== latest.state) {
        showHeading(changed);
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
      showHeading(first);
      const job = isFinal(first) ? first : await watch(first, problem);
      if (job.state === 'JOB_STATE_SUCCEEDED') {
        fill(body, loading('Loading the result…'));
        fill(body, resultView(job, problem, await fetchResult(id, signal), signal));
      } else if (isFinal(job)) {
        fill(body, ending(job), constraintList(problem));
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
  const warnings = history.state?.warnings.map((warning) =>
    h('p', { class: 'notice warn' }, `${warning} See “More options” on the New job page.`),
  );
  return h('div', { class: 'stack' }, heading, error, warnings, body);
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

function summary(job) {
  const facts = [
    size(job),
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

function ending({ failure, attempt, endTime }) {
  return failure
    ? h(
        'section',
        { class: 'notice bad' },
        h('h2', {}, 'This job stopped without an answer'),
        h('p', {}, failure.message),
        h(
          'p',
          { class: 'muted' },
          h('code', {}, failure.reason),
          `, after ${count(attempt, 'attempt')}`,
        ),
      )
    : h(
        'section',
        { class: 'notice' },
        h('h2', {}, 'This job was cancelled'),
        h('p', {}, `It was stopped ${moment(endTime)}, before it had an answer.`),
      );
}
