// The start of the answer, and downloads of all of it in the command line's formats.
import { send } from '../core/api.js';
import { button, h } from '../core/dom.js';
import { excerpt, hasBases } from '../core/words.js';

const NOT_VARIANTS =
  'The gaps in that file are not variants, because this answer pays nothing for a gap. ' +
  'To list variants, run the job again as an alignment with scores.';

/** Each format's label and tooltip, and whether it fits. The server has the last word on that. */
function formatsOf(problem) {
  const { x, y, scoring, constraints } = problem;
  const bases = hasBases(problem);
  return [
    ['text', 'Summary', 'The figures and the constraints, as text', true],
    ['tsv', 'Constraints', 'A table with a row for each constraint', constraints.length > 0],
    ['changes', 'Changes', 'A table of the changes from Y to X, such as N501Y', scoring],
    ['vcf', 'VCF', 'The variants of X, with Y as the reference', scoring && bases],
    ['alignment', 'Alignment', 'X above Y, as text', true],
    ['fasta', 'FASTA', 'The symbols that X and Y share', !x.tokens],
    ['paf', 'PAF', 'The alignment as one line, with a CIGAR', true],
    ['sam', 'SAM', 'X as a read on the reference Y', bases],
    [
      'reference',
      'Reference',
      'Y as FASTA, as SAM and VCF name it and count along it',
      bases && (scoring || /:rotated-by-/.test(y.name)),
    ],
    ['diff', 'Diff', 'A patch that turns X into Y', x.tokens?.lineEnds],
    ['json', 'JSON', 'The whole result', true],
  ];
}

export function answerCard(job, problem, { lcs, unproven }) {
  const error = h('p', { class: 'error', role: 'alert' });
  const caveat = h('p', { class: 'muted report', id: 'caveat', role: 'status' });
  // With no constraints and no subsequence to show, the card has room to say what each file is.
  const described = problem.scoring && problem.constraints.length === 0;
  const buttons = formatsOf(problem)
    .filter(([, , , fits]) => fits)
    .map(([format, label, title]) => {
      const onclick = async ({ currentTarget }) => {
        const misleads = ['sam', 'paf'].includes(format) && !problem.scoring && !lcs.tokens;
        caveat.textContent = misleads ? NOT_VARIANTS : '';
        currentTarget.ariaBusy = 'true';
        error.textContent = await save(job.id, format, unproven).then(
          () => '',
          (failure) => failure.message,
        );
        currentTarget.ariaBusy = null;
      };
      return [
        button(label, onclick, { class: 'small', title, 'data-format': format }),
        described && h('span', { class: 'muted' }, title),
      ];
    });
  return h(
    'section',
    { class: 'card answer' },
    h(
      'div',
      { class: 'card-head' },
      h(
        'h2',
        {},
        problem.scoring ? 'Downloads' : unproven ? 'The best answer so far' : 'The answer',
      ),
    ),
    !problem.scoring && h('code', {}, excerpt(lcs, 300)),
    h(
      'div',
      { class: described ? 'described' : 'buttons', role: 'group', 'aria-label': 'Download' },
      buttons,
    ),
    caveat,
    error,
  );
}

/** A plain link could not send the token. */
async function save(id, format, bestEffort) {
  const query = new URLSearchParams({ format, bestEffort, substitutions: true });
  const response = await send('GET', `v1/jobs/${id}/download?${query}`);
  const download = response.headers.get('Content-Disposition').match(/filename="(.+)"/)[1];
  const href = URL.createObjectURL(await response.blob());
  h('a', { href, download }).click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
