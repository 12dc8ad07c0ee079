// The start of the answer, and downloads of all of it in the command line's formats.
import { send } from '../core/api.js';
import { button, h } from '../core/dom.js';
import { excerpt } from '../core/words.js';

const FORMATS = {
  text: 'Summary',
  alignment: 'Alignment',
  fasta: 'FASTA',
  paf: 'PAF',
  diff: 'Diff',
  json: 'JSON',
};

export function answerCard(job, { x }, { lcs }) {
  const error = h('p', { class: 'error', role: 'alert' });
  const unfit = [x.tokens && 'fasta', !x.tokens?.lineEnds && 'diff'];
  const buttons = Object.entries(FORMATS)
    .filter(([format]) => !unfit.includes(format))
    .map(([format, label]) => {
      const onclick = async ({ currentTarget }) => {
        currentTarget.ariaBusy = 'true';
        error.textContent = await save(job.id, format).then(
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
    h('div', { class: 'card-head' }, h('h2', {}, 'The answer')),
    h('code', {}, excerpt(lcs, 300)),
    h('div', { class: 'buttons', role: 'group', 'aria-label': 'Download' }, buttons),
    error,
  );
}

/** A plain link could not send the token. */
async function save(id, format) {
  const response = await send('GET', `v1/jobs/${id}/download?format=${format}`);
  const download = response.headers.get('Content-Disposition').match(/filename="(.+)"/)[1];
  const href = URL.createObjectURL(await response.blob());
  h('a', { href, download }).click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
