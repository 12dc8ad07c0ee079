// The best answer and the bound over time. The server keeps the samples, so a reload loses none.
import { fill, h, svg } from '../core/dom.js';
import { number, stopwatch } from '../core/words.js';

const SIZE = 1000;
const MARGIN = 40;
/** The share of the time whose values may lie off the chart. */
const OPENING = 0.1;

export class BoundsChart {
  #values = h('div', { class: 'values muted', 'aria-hidden': 'true' });
  #times = h('div', { class: 'times muted', 'aria-hidden': 'true' });
  #bound = svg('path', { class: 'bound' });
  #best = svg('path', { class: 'best' });
  #picture = svg(
    'svg',
    {
      role: 'img',
      viewBox: `0 ${-MARGIN} ${SIZE} ${SIZE + 2 * MARGIN}`,
      preserveAspectRatio: 'none',
    },
    this.#bound,
    this.#best,
  );
  element = h(
    'div',
    { class: 'chart', id: 'history', hidden: true },
    h(
      'p',
      { class: 'muted legend' },
      h('span', { class: 'key' }, h('i', { class: 'best' }), 'Best answer'),
      h('span', { class: 'key' }, h('i', { class: 'bound' }), 'Bound: no answer is better'),
      h('span', {}, 'The answer is proven best when the two meet.'),
    ),
    this.#values,
    this.#picture,
    this.#times,
  );

  /** Takes the job's history, and its bounds and running time in seconds as they are now. */
  update(history, now) {
    const past = history.map((then) => ({ ...then, time: parseFloat(then.runTime) }));
    const end = Math.max(now.time, past.at(-1)?.time ?? 0);
    const samples = [...past, { ...now, time: end }];
    this.element.hidden = past.length === 0;
    if (this.element.hidden) {
      return;
    }
    const [least, most] = rangeOf(samples, OPENING * end);
    const steps = (name) =>
      samples
        .filter((sample) => sample[name] !== undefined)
        .map((sample, index) => {
          const across = (SIZE * sample.time) / (end || 1);
          const share = (most - sample[name]) / (most - least);
          const down = SIZE * Math.min(2, Math.max(-1, share));
          return index === 0 ? `M${across} ${down}` : `H${across}V${down}`;
        })
        .join('');
    this.#bound.setAttribute('d', steps('upperBound'));
    this.#best.setAttribute('d', steps('lowerBound'));
    const spans = (texts) => texts.map((text) => h('span', {}, text));
    fill(this.#values, spans([most, least].map(number)));
    fill(this.#times, spans(['0', stopwatch(end)]));
    this.#picture.ariaLabel = `The best answer and the bound over ${stopwatch(end)}, between ${number(least)} and ${number(most)}.`;
  }
}

/** The first answers and bounds can be so loose that they would flatten all the rest. */
function rangeOf(samples, from) {
  const later = samples.filter((_, index) => !(samples[index + 1]?.time <= from));
  const answered = later.filter(({ lowerBound }) => lowerBound !== undefined);
  const valuesOf = (some) =>
    some
      .flatMap(({ lowerBound, upperBound }) => [lowerBound, upperBound])
      .filter((value) => value !== undefined);
  const varied = [answered, samples].map(valuesOf).find((values) => new Set(values).size > 1);
  const values = varied ?? valuesOf(samples);
  const most = Math.max(...values);
  return [Math.min(...values, most - 1), most];
}
