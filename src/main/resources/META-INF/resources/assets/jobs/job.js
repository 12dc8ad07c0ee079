// What the list and the job page both say about a job, and do to it.
import { request } from '../core/api.js';
import { confirm, h } from '../core/dom.js';
import { count, duration, number } from '../core/words.js';

export const STATES = {
  JOB_STATE_QUEUED: 'Queued',
  JOB_STATE_RUNNING: 'Running',
  JOB_STATE_SUCCEEDED: 'Succeeded',
  JOB_STATE_FAILED: 'Failed',
  JOB_STATE_CANCELLED: 'Cancelled',
};

const PHASES = {
  PHASE_BOUNDING: 'Finding a bound',
  PHASE_SOLVING: 'Searching',
  PHASE_TRACING: 'Lining up the answer',
};

export function isFinal(job) {
  return job.state !== 'JOB_STATE_QUEUED' && job.state !== 'JOB_STATE_RUNNING';
}

/** The command line takes this too. */
export function shortId(job) {
  return job.id.slice(-8);
}

export function title(job) {
  return job.name || `Job ${shortId(job)}`;
}

/** A job alone does not say what its symbols are, so the noun can be left out. */
export function size(job, noun) {
  const constraints = job.constraintCount
    ? count(job.constraintCount, 'constraint')
    : 'no constraints';
  return `${number(job.xLength)} × ${noun ? count(job.yLength, noun) : number(job.yLength)}, ${constraints}`;
}

export function phase(job) {
  return PHASES[job.progress?.phase] ?? 'Starting';
}

export function timeLeft(job) {
  const left = job.progress?.timeLeft;
  return left && duration(Math.max(1, parseFloat(left)));
}

/** The share of the job that is done, if the solver can tell. */
export function fraction({ progress }) {
  return progress?.fractionUnknown ? undefined : (progress?.fraction ?? 0);
}

/** The best valid answer and the bound, each undefined until the solver has one. */
export function bounds({ progress = {} }) {
  const { phase, answered, lowerBound, upperBound } = progress;
  return {
    lowerBound: answered || lowerBound > 0 ? lowerBound : undefined,
    upperBound: phase in PHASES ? upperBound : undefined,
  };
}

/** How far the best valid answer is from the bound. Not a number while either is unknown. */
export function gap(job) {
  const { lowerBound, upperBound } = bounds(job);
  return upperBound - lowerBound;
}

/** The seconds for which the job has run. An older worker did not count them. */
export function runTime({ runTime: counted, startTime, endTime }) {
  const end = endTime ? new Date(endTime) : new Date();
  return parseFloat(counted) || (startTime ? Math.max(0, end - new Date(startTime)) / 1000 : 0);
}

/** A job's answer in brief, such as "length 12", "length 12, score 14" or "score -3". */
export function brief({ scored }, { length, score }) {
  return [!scored && `length ${number(length)}`, score !== undefined && `score ${number(score)}`]
    .filter(Boolean)
    .join(', ');
}

export function badge({ state, answer }) {
  const words = answer?.feasible === false ? 'No answer' : STATES[state];
  return h('span', { class: `badge ${words.toLowerCase().replace(' ', '-')}` }, words);
}

/** The address of the list of the jobs that have a label, written as key=value. */
export function labelled(label) {
  return `#/?${new URLSearchParams({ label })}`;
}

export function labels(job) {
  return Object.entries(job.labels)
    .map((pair) => pair.join('='))
    .map((label) => h('a', { class: 'label', href: labelled(label) }, label));
}

/** Why a job failed, without the command line's way to its best answer. */
export function cause({ failure }) {
  return failure?.message.replace(/ Ask for it with --best-effort\.$/, '');
}

/** Cancels an unfinished job, once the user agrees. */
export async function cancel(job) {
  const consequence = `“${title(job)}” will stop, and cannot be resumed.`;
  if (await confirm('Cancel this job?', consequence, 'Cancel job', 'Let it run')) {
    await request('POST', `v1/jobs/${job.id}/cancel`);
  }
}

/** Deletes a finished job, once the user agrees. Resolves to whether it did. */
export async function remove(job) {
  const consequence = `“${title(job)}” will be removed for good, with its sequences and result.`;
  const agreed = await confirm('Delete this job?', consequence, 'Delete job', 'Keep it');
  if (agreed) {
    await request('DELETE', `v1/jobs/${job.id}`);
  }
  return agreed;
}

/** Cancels the unfinished jobs with a label, once the user agrees. Resolves to a report. */
export async function cancelAll(labels) {
  const consequence = `Every queued or running job labelled ${labels} will stop.`;
  if (!(await confirm('Cancel these jobs?', consequence, 'Cancel jobs', 'Let them run'))) {
    return '';
  }
  const done = await request('POST', `v1/jobs/cancel?${new URLSearchParams({ labels })}`);
  return `Cancelled ${count(done.cancelledCount, 'job')}.`;
}

/** Deletes the finished jobs with a label, once the user agrees. Resolves to a report. */
export async function removeAll(labels) {
  const consequence = `Every job labelled ${labels} that has ended will be removed for good, with its sequences and result.`;
  if (!(await confirm('Delete these jobs?', consequence, 'Delete jobs', 'Keep them'))) {
    return '';
  }
  const done = await request('DELETE', `v1/jobs?${new URLSearchParams({ labels })}`);
  const left = done.unfinishedCount ? `, and left ${number(done.unfinishedCount)} unfinished` : '';
  return `Deleted ${count(done.deletedCount, 'job')}${left}.`;
}
