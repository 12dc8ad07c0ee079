// Numbers, times and sequences, in words for people.

const integers = new Intl.NumberFormat('en');

/** Protobuf's JSON writes 64-bit integers as strings, so this takes those too. */
export function number(value) {
  return integers.format(value);
}

export function count(value, noun) {
  const plural = noun.endsWith('ch') ? 'es' : 's';
  return `${number(value)} ${noun}${Number(value) === 1 ? '' : plural}`;
}

/** What to call a problem's symbols. */
export function nounOf({ x, y }) {
  const tokens = x.tokens ?? y.tokens;
  return tokens?.lineEnds ? 'line' : tokens ? 'token' : 'symbol';
}

/** Whether X and Y look like DNA or RNA. Their starts tell well enough. */
export function hasBases({ x, y }) {
  const bases = /^[ACGTURYSWKMBDHVN]*$/i;
  return [x, y].every(({ text }) => text !== undefined && bases.test(text.slice(0, 10_000)));
}

/** 100% means all. */
export function percent(part, whole, decimals = 0) {
  const scale = 10 ** decimals;
  const rounded = Math.round((100 * scale * part) / (whole || 1));
  return `${Math.min(rounded, 100 * scale - Number(part < whole)) / scale}%`;
}

/** Takes seconds, or a protobuf duration such as "1.5s". */
export function duration(value) {
  const exact = parseFloat(value);
  const seconds = Math.round(exact);
  const minutes = Math.round(seconds / 60);
  if (exact < 0.9995) {
    return `${Math.max(1, Math.round(exact * 1000))} ms`;
  }
  if (seconds < 90) {
    return `${seconds < 10 ? exact.toFixed(1) : seconds} s`;
  }
  if (minutes < 90) {
    return `${minutes} min`;
  }
  return minutes < 48 * 60
    ? `${(minutes / 60).toFixed(1)} h`
    : count(Math.round(minutes / 1440), 'day');
}

/** A time that was measured rather than estimated, and so keeps its seconds for the first hour. */
export function stopwatch(value) {
  const seconds = Math.round(parseFloat(value));
  return seconds < 90 || seconds >= 3600
    ? duration(value)
    : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export function moment(timestamp) {
  const date = new Date(timestamp);
  const time = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' };
  const today = date.toDateString() === new Date().toDateString();
  return today
    ? `today, ${date.toLocaleTimeString('en', time)}`
    : date.toLocaleString('en', { year: 'numeric', month: 'short', day: 'numeric', ...time });
}

/** Offsets as people count them: from 1, with the end included. */
export function span(start, end) {
  return end - start > 1 ? `${number(start + 1)}–${number(end)}` : number(start + 1);
}

/** Swaps control characters for their pictures, so that each takes one visible cell. */
export function visible(text) {
  const picture = (code) => (code < 0x20 ? String.fromCharCode(0x2400 + code) : '�');
  return text.replace(/\p{Cc}/gu, (c) => (c === '\n' ? '↵' : picture(c.charCodeAt(0))));
}

/** The start of a sequence, without line breaks. */
export function excerpt({ text = '', tokens }, most) {
  const symbols = [
    ...(tokens?.values.join(tokens.lineEnds ? '\n' : ' ') ?? text).slice(0, 2 * most + 1),
  ];
  return visible(symbols.slice(0, most).join('')) + (symbols.length > most ? '…' : '');
}
