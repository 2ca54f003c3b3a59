// Compares with COLLIER on seeded points. QED_COLLIER names a prefix that has it, as made by
// `micromamba create -p PREFIX -c conda-forge collier`; the test also needs gfortran.
import { Complex } from '@qedjs/core';
import { loopCoefficients } from '@qedjs/loops';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { distance, FAMILY, pointMakers, sizeOf } from './loop-points.ts';

const prefix = process.env.QED_COLLIER;
const MU2 = 1.7;

describe.skipIf(!prefix)('one-loop integrals against COLLIER (needs QED_COLLIER)', () => {
  let folder;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'qed-collier-'));
    const source = fileURLToPath(new URL('collier.f90', import.meta.url));
    const lib = join(prefix, 'lib');
    const flags = [`-I${join(prefix, 'include')}`, `-L${lib}`, `-Wl,-rpath,${lib}`, '-lcollier'];
    execFileSync('gfortran', [source, ...flags, '-o', 'collier'], { cwd: folder });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  /** For each point, COLLIER's coefficients by name. */
  function collier(lines, rank, points) {
    const text = (args) => [
      ...args.slice(0, -lines),
      ...args.slice(-lines).flatMap((m) => [Complex.from(m).re, Complex.from(m).im]),
    ];
    const input = points
      .map((args) => `${lines} ${rank} ${MU2} ${text(args).join(' ')}\n`)
      .join('');
    const options = { cwd: folder, input, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 60_000 };
    const results = points.map(() => new Map());
    for (const row of execFileSync(join(folder, 'collier'), options).split('\n')) {
      if (!row.startsWith('=')) continue;
      const [point, n, a, b, c, error, ...parts] = row.slice(1).trim().split(/ +/).map(Number);
      const digits = '00'.repeat(n) + '1'.repeat(a) + '2'.repeat(b) + '3'.repeat(c);
      const [finite, pole, doublePole] = [0, 2, 4].map((k) => new Complex(parts[k], parts[k + 1]));
      results[point].set(FAMILY[lines] + (digits || '0'), { finite, pole, doublePole, error });
    }
    return results;
  }

  /** The seeded points at which coefficients up to rank 4 differ, each with the first such name. */
  function disagreements(kind, lines, count, tolerance) {
    const make = pointMakers(18)[kind];
    const points = Array.from({ length: count }, () => make(lines));
    const results = collier(lines, 4, points);
    return points.flatMap((args, k) => {
      // COLLIER gives no value for the triangle without any scale.
      if (lines === 3 && args.every((z) => z === 0)) return [];
      const ours = loopCoefficients(FAMILY[lines], 4, args, { mu2: MU2 });
      const name = ours.names.find((name) => {
        const theirs = results[k].get(name);
        const allowed = tolerance * sizeOf(theirs) + 100 * theirs.error;
        return !(distance(ours.get(name), theirs) <= allowed);
      });
      return name === undefined ? [] : [{ name, args: args.join(', ') }];
    });
  }

  // At rank 3 or 4 COLLIER is now and then off by 10⁻⁵ without saying so, and gives a finite box a pole.
  // Its D0 does not hold at anomalous points, which integral-laws.test.ts checks by quadrature.
  it.each(['real', 'complex', 'massless', 'divergent', 'equalMasses', 'anomalous'])(
    'agree at all %s points to rank 2, and at 99 in 100 to rank 4',
    (kind) => {
      for (const lines of kind === 'anomalous' ? [2, 3] : [2, 3, 4]) {
        const found = disagreements(kind, lines, 200, 1e-8);
        expect(found.filter(({ name }) => name.length <= 3)).toEqual([]);
        expect(found.length).toBeLessThanOrEqual(2);
      }
    },
  );

  // Here COLLIER sometimes loses more digits than it states, or gives an imaginary part below threshold.
  it.each(['thresholds', 'hierarchies', 'smallGram', 'smallMomenta'])(
    'agree at nine in ten %s points',
    (kind) => {
      for (const lines of [2, 3, 4])
        expect(disagreements(kind, lines, 60, 1e-5).length).toBeLessThanOrEqual(6);
    },
  );
});
