// The kinds of constraint and the ways to write a pattern, in words for people.

export const KINDS = {
  CONSTRAINT_KIND_INCLUDE_SUBSTRING: 'Must contain',
  CONSTRAINT_KIND_ANCHOR: 'Anchor',
  CONSTRAINT_KIND_ANCHOR_AT: 'Anchor at positions',
  CONSTRAINT_KIND_INCLUDE_SUBSEQUENCE: 'Must contain, gaps allowed',
  CONSTRAINT_KIND_EXCLUDE_SUBSTRING: 'Must not contain',
  CONSTRAINT_KIND_EXCLUDE_SUBSEQUENCE: 'Must not contain, even with gaps',
};

export const SYNTAXES = {
  PATTERN_SYNTAX_LITERAL: 'Literal',
  PATTERN_SYNTAX_IUPAC: 'IUPAC codes',
  PATTERN_SYNTAX_PROSITE: 'PROSITE',
};

export function isAnchor(kind) {
  return kind.startsWith('CONSTRAINT_KIND_ANCHOR');
}

export function isForbidden(kind) {
  return kind.startsWith('CONSTRAINT_KIND_EXCLUDE');
}

export function hasPattern(kind) {
  return kind !== 'CONSTRAINT_KIND_ANCHOR_AT';
}

/** An anchor's intervals as they are typed: from 1, with both ends. */
export function intervalsText({ xStart, xEnd, yStart, yEnd }) {
  return `${xStart + 1}-${xEnd}:${yStart + 1}-${yEnd}`;
}
