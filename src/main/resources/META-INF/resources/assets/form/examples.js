// The form's examples. The DNA is invented: a random ancestor, and a relative made by mutating it.

export function dnaExample() {
  const random = generator(7);
  const base = () => 'ACGT'[Math.floor(4 * random())];
  const bases = (length) => Array.from({ length }, base).join('');
  const mutate = (dna, rate) =>
    dna.replace(/./g, (old) =>
      random() < rate ? [base(), base(), '', old + base()][Math.floor(4 * random())] : old,
    );
  const [promoter, tag, terminator] = [
    'TTGACAGCTAGCTCAG',
    'CATCACCATCACCATCAC',
    'GCCCGCCTAATGAGCG',
  ];
  const [a, b, c, d, e, f, g] = [130, 700, 600, 300, 700, 250, 500].map(bases);
  const site = 'GAATTC';
  // Each side has a stretch that the other lacks, and both have the site, so avoiding it costs.
  const x = [a, promoter, b, site, bases(450), c, site, d, tag, e, terminator, f, site, g];
  const y = [
    [mutate(a, 0.08), promoter, mutate(b, 0.08), site, mutate(c, 0.3), site, mutate(d, 0.05), tag],
    [mutate(e, 0.1), terminator, mutate(f, 0.05), site, bases(350), mutate(g, 0.2)],
  ].flat();
  return {
    name: 'Two strains, three motifs, no EcoRI site',
    unit: 'CHAR',
    x: { text: fasta('strain-A', x.join('')) },
    y: { text: fasta('strain-B', y.join('')) },
    constraints: [
      ...[promoter, tag, terminator].map((motif) => constraint('INCLUDE_SUBSTRING', motif)),
      constraint('EXCLUDE_SUBSTRING', site),
    ],
  };
}

export function textExample() {
  return {
    name: 'Two drafts of a protocol, word by word',
    unit: 'WORD',
    x: {
      text: 'Thaw the cells on ice\nthen add the plasmid and mix gently\nheat for forty seconds\nand plate them overnight\n',
    },
    y: {
      text: 'Add the plasmid and mix gently\nthen keep the cells on ice\nheat for thirty seconds\nand plate overnight\n',
    },
    constraints: [constraint('INCLUDE_SUBSTRING', 'on ice')],
  };
}

function constraint(kind, text) {
  return { kind: `CONSTRAINT_KIND_${kind}`, pattern: { text } };
}

function fasta(name, dna) {
  return `>${name}\n${dna.match(/.{1,50}/g).join('\n')}\n`;
}

/** Lehmer's generator, since Math.random takes no seed. */
function generator(seed) {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * 48271) % modulus;
    return state / modulus;
  };
}
