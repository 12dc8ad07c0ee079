// Labels as one line of text: project=phage, note="cut, then ligated".
// A key or value that would not survive as it is stands in quotes, as a JSON string.
const QUOTED = String.raw`"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"`;
const LABEL = new RegExp(
  String.raw`(?:\s*(${QUOTED})\s*|([^=,]*))(?:=(?:\s*(${QUOTED})\s*|([^,]*)))?(?:,|$)`,
  'g',
);

export function labelsText(labels) {
  const write = (part) => (/[,\p{Cc}]|^[\s"]|\s$/u.test(part) ? JSON.stringify(part) : part);
  return Object.entries(labels)
    .map((pair) => pair.map(write).join('='))
    .join(', ');
}

export function parseLabels(text) {
  const read = (quoted, bare = '') => (quoted ? JSON.parse(quoted) : bare.trim());
  return Object.fromEntries(
    [...text.matchAll(LABEL)]
      .filter(([label]) => /[^\s,]/.test(label))
      .map(([, quotedKey, key, quotedValue, value]) => [
        read(quotedKey, key),
        read(quotedValue, value),
      ]),
  );
}
