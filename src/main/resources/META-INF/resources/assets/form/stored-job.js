// A stored job as the form would hold it, so that reading it again gives the same problem.
import { intervalsText } from '../core/kinds.js';
import { labelsText } from './labels.js';

/** Throws if the form has no way to write the job's tokens. */
export function draftOf(job, { x, y, constraints, ordered, ambiguity, scoring }) {
  const unit = unitOf([x, y, ...constraints.map(({ pattern }) => pattern ?? {})]);
  const residues = unit === 'CHAR' && [x, y].every(({ text = '' }) => /^[A-Z*]+$/.test(text));
  const input = (sequence, side) => {
    const name = sequence.name || side;
    return residues
      ? { name, text: `>${name.replace(/\s/g, '_')}\n${sequence.text.replace(/.{60}/g, '$&\n')}` }
      : { name, text: fileText(sequence, unit), plain: true };
  };
  const { batch: _, ...labels } = job.labels;
  return {
    name: job.name === `${x.name} vs ${y.name}` ? '' : job.name,
    unit,
    x: input(x, 'X'),
    y: input(y, 'Y'),
    constraints: constraints.map(({ pattern = {}, intervals, ...options }) => ({
      ...options,
      pattern: {
        name: pattern.name,
        text: intervals ? intervalsText(intervals) : patternText(pattern, unit),
      },
    })),
    ordered,
    scoring,
    ambiguous: ambiguity !== 'AMBIGUITY_UNSPECIFIED',
    labels: labelsText(labels),
    timeout: job.timeout ? parseFloat(job.timeout) / 60 : '',
    priority: job.priority || '',
    algorithm: job.algorithm === 'ALGORITHM_PAPER' ? job.algorithm : 'ALGORITHM_AUTO',
  };
}

function unitOf(sequences) {
  const lists = sequences.flatMap(({ tokens }) => tokens ?? []);
  const all = (pattern) =>
    lists.every(({ values }) => values.every((token) => pattern.test(token)));
  if (lists.length === 0) {
    return 'CHAR';
  }
  if (!all(/^[^\n]*$/)) {
    throw new Error('The form cannot hold this job, because its tokens have line breaks in them.');
  }
  return lists.some(({ lineEnds }) => lineEnds) || !all(/^\S+$/) ? 'LINE' : 'WORD';
}

/** Reading drops one final line break, so one is added where that would lose something. */
function fileText({ text = '', tokens: { values = [], lineEnds = {} } = {} }, unit) {
  if (unit !== 'LINE') {
    const whole = text + values.join(' ');
    return whole.endsWith('\n') || !whole ? `${whole}\n` : whole;
  }
  const crlf = new Set(lineEnds.crlfLines);
  const lines = values.map((line, index) => `${line}${crlf.has(index) ? '\r\n' : '\n'}`).join('');
  return `${lineEnds.byteOrderMark ? '\ufeff' : ''}${lineEnds.lastMissing ? lines.slice(0, -1) : lines}`;
}

function patternText({ text = '', tokens }, unit) {
  const joined = tokens?.values.join(unit === 'LINE' ? '\n' : ' ') ?? text;
  return tokens?.values.at(-1) === '' ? `${joined}\n` : joined;
}
