// A problem's constraints, with where each required pattern was placed.
import { button, h } from '../core/dom.js';
import { CONSTRAINT_KINDS, excerpt, span } from '../core/words.js';

/** Null without constraints. The culprit is the index of one that rules out every answer. */
export function constraintList({ constraints }, { motifs = [], onMotif, culprit } = {}) {
  const items = constraints.map(({ kind, pattern }, index) => {
    const motif = motifs.find((placed) => placed.constraintIndex === index);
    const content = [
      h('span', { class: `marker ${motif?.colour ?? ''}` }, String(index + 1)),
      h(
        'span',
        { class: 'what' },
        h('code', {}, excerpt(pattern, 80)),
        h('span', { class: 'muted' }, CONSTRAINT_KINDS[kind]),
        index === culprit && h('strong', {}, 'This one cannot be met'),
      ),
      motif &&
        h(
          'span',
          { class: 'where muted' },
          h('span', {}, `X ${span(motif.xStart, motif.xEnd)}`),
          h('span', {}, `Y ${span(motif.yStart, motif.yEnd)}`),
        ),
    ];
    const item = { class: 'constraint' };
    return h(
      'li',
      {},
      motif ? button(content, () => onMotif(motif), item) : h('div', item, content),
    );
  });
  const hint = motifs.length > 0 && h('span', { class: 'muted' }, 'Click a motif to jump to it');
  return items.length === 0
    ? null
    : h(
        'section',
        { class: 'card constraints' },
        h('div', { class: 'card-head' }, h('h2', {}, 'Constraints'), hint),
        h('ol', {}, items),
      );
}
