import fs from 'node:fs';

/** A set whose members have x·f = factor·(1 − x) for every quark. */
export function writeSet(name, factors) {
  fs.mkdirSync(name, { recursive: true });
  const info = `SetIndex: 700\nNumMembers: ${factors.length}\nErrorType: symmhessian\nAlphaS_Type: ode\nAlphaS_MZ: 0.118\n`;
  fs.writeFileSync(`${name}/Toy.info`, info);
  const [xs, codes] = [
    [1e-6, 1e-3, 0.1, 0.5, 1],
    [21, 1, 2, 3, 4, -1, -2, -3, -4],
  ];
  factors.forEach((factor, member) => {
    const rows = xs.flatMap((x) => Array(3).fill(codes.map(() => factor * (1 - x)).join(' ')));
    fs.writeFileSync(
      `${name}/Toy_000${member}.dat`,
      [
        'PdfType: central',
        '---',
        xs.join(' '),
        '2 100 5000',
        codes.join(' '),
        ...rows,
        '---',
        '',
      ].join('\n'),
    );
  });
}

export const singleZ = {
  process: 'p p -> Z',
  model: 'sm',
  'sqrt-s': '2TeV',
  precision: 0.05,
  'min-points': 1,
  threads: 1,
};
