// The witness as a path through X by Y, and as the columns of an alignment. Before each run comes
// a gap, in which the skipped symbols of X and of Y stand side by side. A scored alignment adds an
// empty run wherever it turns, so that only its substitutions stand so. Every look-up is a binary
// search of typed arrays, so views cost what is on screen and not what is in the result.
import { freeEndsOf } from '../core/scoring.js';
import { nounOf } from '../core/words.js';

export class Witness {
  constructor({ x, y, scoring }, { witness: runs, alignment }) {
    this.tokens = Boolean(x.tokens || y.tokens);
    this.noun = nounOf({ x, y });
    this.x = { name: x.name, symbols: symbolsOf(x) };
    this.y = { name: y.name, symbols: symbolsOf(y) };
    const far = corner(this.x.symbols.length, this.y.symbols.length);
    const { turns = [], tally } = alignment ? trace(alignment.pairs, far, scoring) : {};
    /** What a scored alignment holds, between its free ends. */
    this.tally = tally;
    // Empty runs at both corners give every gap a run on either side.
    const all = [corner(0, 0), ...turns, ...runs, far];
    if (alignment) {
      all.sort((a, b) => a.xStart - b.xStart || a.yStart - b.yStart || a.length - b.length);
    }
    this.runs = all.length;
    [this.xStart, this.yStart, this.zStart, this.column, this.length] = [0, 0, 0, 0, 0].map(
      () => new Int32Array(all.length),
    );
    for (let run = 1; run < all.length; run++) {
      const [before, { xStart, yStart, length }] = [all[run - 1], all[run]];
      this.xStart[run] = xStart;
      this.yStart[run] = yStart;
      this.length[run] = length;
      this.zStart[run] = this.zStart[run - 1] + before.length;
      this.column[run] =
        this.column[run - 1] + Math.max(xStart - before.xStart, yStart - before.yStart);
    }
    this.columns = this.column[this.runs - 1];
    const { start = all[0], end = far } = tally ?? {};
    /** The first column that counts, and the one after the last. Those outside are free ends. */
    this.counted = [
      start.xStart + start.yStart,
      this.columns - (far.xStart - end.xStart) - (far.yStart - end.yStart),
    ];
  }

  /** The last run that starts at or before an offset in X. */
  runAtX(x) {
    return lastAtMost(this.xStart, x);
  }

  /** How many of the first x symbols of X are in the answer. */
  matchedBefore(x) {
    const run = this.runAtX(x);
    return this.zStart[run] + Math.min(this.length[run], x - this.xStart[run]);
  }

  columnOfX(x) {
    const run = this.runAtX(x);
    return this.column[run] + x - this.xStart[run];
  }

  columnOfY(y) {
    const run = lastAtMost(this.yStart, y);
    return this.column[run] + y - this.yStart[run];
  }

  columnOfZ(z) {
    const run = lastAtMost(this.zStart, z);
    return this.column[run] + z - this.zStart[run];
  }

  /** The first column of each stretch that is not in the answer, free ends apart. */
  differences() {
    const [first, after] = this.counted;
    return this.column
      .map((column, run) => column + this.length[run])
      .filter((end, run) => end < this.column[run + 1] && end >= first && end < after);
  }

  /** A column: its offsets in X and Y, its symbols (undefined opposite a gap) and if they match. */
  at(column) {
    const run = lastAtMost(this.column, column);
    const next = Math.min(run + 1, this.runs - 1);
    const offset = column - this.column[run];
    const x = Math.min(this.xStart[run] + offset, this.xStart[next]);
    const y = Math.min(this.yStart[run] + offset, this.yStart[next]);
    return {
      x,
      y,
      xSymbol: x < this.xStart[next] ? this.x.symbols[x] : undefined,
      ySymbol: y < this.yStart[next] ? this.y.symbols[y] : undefined,
      matched: offset < this.length[run],
    };
  }
}

function corner(xStart, yStart) {
  return { xStart, yStart, length: 0 };
}

/** The corners at which a scored alignment turns, and the tally of its pairs and gaps. */
function trace(pairs, far, scoring) {
  const after = ({ xStart, yStart, length }) => corner(xStart + length, yStart + length);
  // Only one input can overhang at one end. If both may, the longer stretch saves more.
  const overhang = (from, to) => {
    const free = freeEndsOf(scoring);
    const [x, y] = [free.x * (to.xStart - from.xStart), free.y * (to.yStart - from.yStart)];
    return x >= y ? [x, 0] : [0, y];
  };
  const start = corner(...overhang(corner(0, 0), pairs[0] ?? far));
  const [xLeft, yLeft] = overhang(pairs.length > 0 ? after(pairs.at(-1)) : start, far);
  const end = corner(far.xStart - xLeft, far.yStart - yLeft);
  const overhangs = start.xStart + start.yStart + xLeft + yLeft > 0;
  const tally = { pairs: 0, gaps: 0, onlyInX: 0, onlyInY: 0, start, end, overhangs };
  const turns = [start];
  for (const run of [...pairs, end]) {
    const from = turns.at(-1);
    const [inX, inY] = [run.xStart - from.xStart, run.yStart - from.yStart];
    turns.push(corner(run.xStart, from.yStart), corner(run.xStart, run.yStart), after(run));
    tally.pairs += run.length;
    tally.gaps += Math.sign(inX) + Math.sign(inY);
    tally.onlyInX += inX;
    tally.onlyInY += inY;
  }
  return { turns, tally };
}

/** Something to index by symbol: the string itself, unless it has surrogate pairs. */
export function symbolsOf({ text = '', tokens }) {
  return tokens?.values ?? (/[\ud800-\udfff]/.test(text) ? [...text] : text);
}

/** The index of the last value that is no greater, or 0 if there is none. */
export function lastAtMost(sorted, value) {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= value) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  return low;
}
