// The ways to score an alignment, and a problem's scoring in words.

/** The values that apply where a scoring gives none. A matrix has no match or mismatch. */
export const DEFAULTS = {
  dna: { match: 2, mismatch: 4, gapOpen: 4, gapExtend: 2 },
  blosum62: { gapOpen: 11, gapExtend: 1 },
  file: { gapOpen: 11, gapExtend: 1 },
};

/** Which of DEFAULTS a Scoring message starts from. */
export function presetOf({ preset, matrix }) {
  return matrix ? 'file' : preset === 'SCORING_PRESET_BLOSUM62' ? 'blosum62' : 'dna';
}

/** Whether each input may overhang the other at no cost. */
export function freeEndsOf({ freeEnds = '' }) {
  return { x: /_(X|BOTH)$/.test(freeEnds), y: /_(Y|BOTH)$/.test(freeEnds) };
}

export function scoringText(scoring) {
  const preset = presetOf(scoring);
  const { match, mismatch, gapOpen, gapExtend } = { ...DEFAULTS[preset], ...scoring };
  const pairs = {
    dna: `match ${match}, mismatch ${mismatch}`,
    blosum62: 'BLOSUM62',
    file: scoring.matrix?.name || 'a matrix',
  }[preset];
  const { x, y } = freeEndsOf(scoring);
  const ends = [x && 'X', y && 'Y'].filter(Boolean).join(' and ');
  return `${pairs}, gap open ${gapOpen}, gap extend ${gapExtend}${ends && `, free ends in ${ends}`}`;
}
