// The start of the answer, and downloads of all of it in the command line's formats.
import { send } from '../core/api.js';
import { button, h } from '../core/dom.js';
import { excerpt } from '../core/words.js';

const FORMATS = {
  text: 'Summary',
  alignment: 'Alignment',
  fasta: 'FASTA',
  paf: 'PAF',
  sam: 'SAM',
  diff: 'Diff',
  json: 'JSON',
};

export function answerCard(job, { x, y }, { lcs, unproven }) {
  const error = h('p', { class: 'error', role: 'alert' });
  const unfit = [
    x.tokens && 'fasta',
    ![x, y].every(isBases) && 'sam',
    !x.tokens?.lineEnds && 'diff',
  ];
  const buttons = Object.entries(FORMATS)
    .filter(([format]) => !unfit.includes(format))
    .map(([format, label]) => {
      const onclick = async ({ currentTarget }) => {
        currentTarget.ariaBusy = 'true';
        error.textContent = await save(job.id, format, unproven).then(
          () => '',
          (failure) => failure.message,
        );
        currentTarget.ariaBusy = null;
      };
      return button(label, onclick, {
        class: 'small',
        title: `Download as ${format}`,
        'data-format': format,
      });
    });
  return h(
    'section',
    { class: 'card answer' },
    h(
      'div',
      { class: 'card-head' },
      h('h2', {}, unproven ? 'The best answer so far' : 'The answer'),
    ),
    h('code', {}, excerpt(lcs, 300)),
    h('div', { class: 'buttons', role: 'group', 'aria-label': 'Download' }, buttons),
    error,
  );
}

/** The start tells well enough which button to offer. The server has the last word. */
function isBases({ text }) {
  return text !== undefined && /^[ACGTURYSWKMBDHVN]*$/i.test(text.slice(0, 10_000));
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
