// What the list and the job page both say about a job, and do to it.
import { request } from '../core/api.js';
import { confirm, h } from '../core/dom.js';
import { count, duration, number } from '../core/words.js';

export const STATES = {
  JOB_STATE_QUEUED: 'Queued',
  JOB_STATE_RUNNING: 'Running',
  JOB_STATE_SUCCEEDED: 'Finished',
  JOB_STATE_FAILED: 'Failed',
  JOB_STATE_CANCELLED: 'Cancelled',
};

const PHASES = {
  PHASE_BOUNDING: 'Finding bounds',
  PHASE_SOLVING: 'Searching',
  PHASE_TRACING: 'Tracing the alignment',
};

export function isFinal(job) {
  return job.state !== 'JOB_STATE_QUEUED' && job.state !== 'JOB_STATE_RUNNING';
}

export function title(job) {
  return job.name || `Job ${job.id.slice(-8)}`;
}

export function size(job) {
  const constraints = job.constraintCount
    ? count(job.constraintCount, 'constraint')
    : 'no constraints';
  return `${number(job.xLength)} × ${number(job.yLength)} symbols, ${constraints}`;
}

export function phase(job) {
  return PHASES[job.progress?.phase] ?? 'Starting';
}

export function timeLeft(job) {
  const left = job.progress?.timeLeft;
  return left && duration(Math.max(1, parseFloat(left)));
}

export function badge(job) {
  const state = STATES[job.state];
  return h('span', { class: `badge ${state.toLowerCase()}` }, state);
}

export function labels(job) {
  return Object.entries(job.labels).map(([key, value]) =>
    h('span', { class: 'label' }, `${key}=${value}`),
  );
}

/** Cancels an unfinished job, once the user agrees. */
export async function cancel(job) {
  const consequence = `“${title(job)}” will stop, and its progress will be lost.`;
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
