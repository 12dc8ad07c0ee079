// Draws the witness plot: the path through X by Y, its motifs, and beneath it the share of X that
// is matched, which shows the conserved regions where a long path looks straight.
import { number } from '../core/words.js';
import { mismatchCount } from './anchors.js';

const MARGIN = { left: 80, right: 14, top: 10, bottom: 84 };
const STRIP = { gap: 8, height: 34, bin: 3 };
const MARKER = { radius: 10, dot: 3.5, mostNumbered: 24 };
const STEM = { step: 9, mostMismatches: 4 };
/** Mismatches are drawn once a symbol is at least this many pixels wide. */
const CROSS = { arm: 4, leastCell: 1 };

/** The plot's frame within the canvas, in CSS pixels. */
export function frameOf({ clientWidth, clientHeight }) {
  const [right, bottom] = [clientWidth - MARGIN.right, clientHeight - MARGIN.bottom];
  return { ...MARGIN, right, bottom, width: right - MARGIN.left, height: bottom - MARGIN.top };
}

/** Returns where the motifs' markers were drawn. */
export function drawPlot(canvas, view, witness, motifs) {
  canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
  canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
  const style = getComputedStyle(canvas);
  const frame = frameOf(canvas);
  const pen = canvas.getContext('2d');
  const scene = {
    pen,
    frame,
    view,
    witness,
    colour: (name) => style.getPropertyValue(`--${name}`),
    across: (x) => frame.left + ((x - view.x.start) / view.x.size) * frame.width,
    up: (y) => frame.bottom - ((y - view.y.start) / view.y.size) * frame.height,
  };
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = `11px ${style.fontFamily}`;
  pen.textBaseline = 'middle';
  drawAxes(scene);
  drawStrip(scene);
  pen.save();
  pen.beginPath();
  pen.rect(frame.left, frame.top, frame.width, frame.height);
  pen.clip();
  for (const motif of motifs) {
    drawExtent(scene, motif);
  }
  drawPath(scene);
  if (frame.width / view.x.size >= CROSS.leastCell) {
    for (const motif of motifs) {
      drawMismatches(scene, motif);
    }
  }
  pen.restore();
  pen.font = `bold ${pen.font}`;
  const inView = motifs
    .map((motif) => ({
      ...motif,
      offsetX: scene.across(motif.xStart),
      offsetY: scene.up(motif.yStart),
    }))
    .filter(({ offsetX }) => offsetX >= frame.left && offsetX <= frame.right)
    .filter(({ offsetY }) => offsetY >= frame.top && offsetY <= frame.bottom);
  const numbered = inView.length <= MARKER.mostNumbered;
  const markers = inView.map((one) => (one.dropped && !numbered ? lift(scene, one) : one));
  for (const marker of markers) {
    drawMarker(scene, marker, numbered);
  }
  return markers;
}

/** In a crowd, a dropped anchor would hide the kept ones. It moves onto a stem, a step a mismatch. */
function lift({ pen, frame, colour }, marker) {
  const length = STEM.step * (1 + Math.min(mismatchCount(marker.report), STEM.mostMismatches));
  const rise = marker.offsetY - length < frame.top ? length : -length;
  pen.globalAlpha = 0.4;
  pen.fillStyle = colour(marker.colour);
  pen.fillRect(marker.offsetX - 0.5, marker.offsetY, 1, rise);
  pen.globalAlpha = 1;
  return { ...marker, offsetY: marker.offsetY + rise };
}

/** Round positions in a range, about `wanted` of them. */
function ticks({ start, size }, wanted) {
  const rough = Math.max(1, size / wanted);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= rough);
  const first = Math.floor(start / step) + 1;
  return Array.from(
    { length: Math.floor((start + size) / step) - first + 1 },
    (_, i) => (first + i) * step,
  );
}

function drawAxes({ pen, frame, view, witness, colour, across, up }) {
  const below = frame.bottom + STRIP.gap + STRIP.height;
  const name = (axis, { name: given }) =>
    given && given !== axis ? `${axis}: ${[...given].slice(0, 36).join('')}` : axis;
  const [xTicks, yTicks] = [
    ticks(view.x, Math.max(4, frame.width / 75)),
    ticks(view.y, frame.height / 40),
  ];
  // Position p is the cell from offset p - 1 to p, and its tick stands in the middle.
  pen.fillStyle = colour('grid');
  for (const x of xTicks) {
    pen.fillRect(Math.floor(across(x - 0.5)), frame.top, 1, frame.height);
  }
  for (const y of yTicks) {
    pen.fillRect(frame.left, Math.floor(up(y - 0.5)), frame.width, 1);
  }
  pen.strokeStyle = colour('line');
  pen.strokeRect(frame.left + 0.5, frame.top + 0.5, frame.width, frame.height);
  pen.fillStyle = colour('muted');
  pen.textAlign = 'right';
  for (const y of yTicks) {
    pen.fillText(number(y), frame.left - 6, up(y - 0.5), frame.left - 22);
  }
  pen.fillText('matched', frame.left - 6, below - STRIP.height / 2);
  pen.textAlign = 'center';
  for (const x of xTicks) {
    const furthest = frame.right + MARGIN.right - pen.measureText(number(x)).width / 2;
    pen.fillText(number(x), Math.min(furthest, across(x - 0.5)), below + 12);
  }
  pen.fillStyle = colour('text');
  pen.fillText(name('X', witness.x), frame.left + frame.width / 2, below + 32);
  pen.save();
  pen.rotate(-Math.PI / 2);
  pen.fillText(name('Y', witness.y), -frame.top - frame.height / 2, 7);
  pen.restore();
}

function drawStrip({ pen, frame, view, witness, colour }) {
  const floor = frame.bottom + STRIP.gap + STRIP.height;
  pen.fillStyle = colour('grid');
  pen.fillRect(frame.left, floor, frame.width, -STRIP.height);
  const bins = Math.floor(frame.width / STRIP.bin);
  pen.beginPath();
  for (let bin = 0; bin < bins; bin++) {
    const [from, to] = [view.x.at(bin / bins), view.x.at((bin + 1) / bins)];
    const share = (witness.matchedBefore(to) - witness.matchedBefore(from)) / (to - from);
    pen.rect(
      frame.left + (bin / bins) * frame.width,
      floor,
      frame.width / bins,
      -share * STRIP.height,
    );
  }
  pen.fillStyle = colour('accent-mid');
  pen.fill();
}

/** Runs are solid and gaps dashed. Points under a pixel apart are merged, which bounds the work. */
function drawPath({ pen, view, witness, colour, across, up }) {
  const [runs, gaps] = [new Path2D(), new Path2D()];
  const last = Math.min(witness.runs - 1, witness.runAtX(view.x.at(1)) + 1);
  let [endX, endY, drawnX, drawnY] = [NaN, NaN, NaN, NaN];
  for (let run = witness.runAtX(view.x.start); run <= last; run++) {
    const [x, y] = [across(witness.xStart[run]), up(witness.yStart[run])];
    if (!(x - endX + endY - y < 3)) {
      // A path ignores the points that are not numbers, as those before the first run are.
      runs.lineTo(endX, endY);
      runs.moveTo(x, y);
      gaps.moveTo(endX, endY);
      gaps.lineTo(x, y);
      [drawnX, drawnY] = [x, y];
    }
    endX = across(witness.xStart[run] + witness.length[run]);
    endY = up(witness.yStart[run] + witness.length[run]);
    if (endX - drawnX + drawnY - endY >= 2) {
      runs.lineTo(endX, endY);
      [drawnX, drawnY] = [endX, endY];
    }
  }
  pen.strokeStyle = colour('muted');
  pen.setLineDash([2, 3]);
  pen.stroke(gaps);
  pen.setLineDash([]);
  pen.lineWidth = 2.5;
  pen.lineJoin = 'round';
  pen.strokeStyle = colour('accent');
  pen.stroke(runs);
}

function drawExtent({ pen, colour, across, up }, { xStart, xEnd, yStart, yEnd, colour: name }) {
  pen.globalAlpha = 0.22;
  pen.fillStyle = colour(name);
  pen.fillRect(across(xStart), up(yStart), across(xEnd) - across(xStart), up(yEnd) - up(yStart));
  pen.globalAlpha = 1;
}

/** A site has no gaps, so its mismatches lie on the diagonal of the anchor's box. */
function drawMismatches({ pen, colour, across, up }, { xStart, yStart, mismatches }) {
  const steps = [...mismatches.x.map((x) => x - xStart), ...mismatches.y.map((y) => y - yStart)];
  pen.beginPath();
  for (const step of steps) {
    const [x, y] = [across(xStart + step + 0.5), up(yStart + step + 0.5)];
    for (const arm of [CROSS.arm, -CROSS.arm]) {
      pen.moveTo(x - CROSS.arm, y - arm);
      pen.lineTo(x + CROSS.arm, y + arm);
    }
  }
  pen.lineWidth = 2;
  pen.strokeStyle = colour('dropped');
  pen.stroke();
}

/**
 * A crowd of markers would hide each other's numbers and the path, so they shrink to dots.
 * A dropped anchor's marker is hollow.
 */
function drawMarker({ pen, colour }, { offsetX, offsetY, ...motif }, numbered) {
  pen.beginPath();
  pen.arc(offsetX, offsetY, numbered ? MARKER.radius : MARKER.dot, 0, 2 * Math.PI);
  const [inside, outside] = motif.dropped ? ['surface', motif.colour] : [motif.colour, 'surface'];
  pen.fillStyle = colour(inside);
  pen.fill();
  pen.lineWidth = numbered || motif.dropped ? 1.5 : 0.5;
  pen.fillStyle = pen.strokeStyle = colour(outside);
  pen.stroke();
  if (numbered) {
    pen.fillText(motif.number, offsetX, offsetY + 0.5, 1.7 * MARKER.radius);
  }
}
