// The tables of docs/julia.md, and the worked examples of the Julia manuals.
import * as lorentz from '@qedjs/base/lorentz';
import * as qedjs from '@qedjs/qed';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';

const { implement, SFourMomentum } = qedjs;

const page = fs.readFileSync(new URL('../../../docs/julia.md', import.meta.url), 'utf8');
const quoted = (cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, name]) => name);

const tables = page
  .split(/^## /m)
  .filter((section) => /^\| Julia +\| qedjs/m.test(section))
  .map((section) => ({
    title: section.split('\n')[0],
    rows: [...section.matchAll(/^\| (`.+?) \| (.+?) +\|$/gm)].map(([, julia, ours]) =>
      quoted(ours === 'the same' ? julia : ours),
    ),
    lines: section.match(/^\|/gm).length,
  }));

const thermal = new qedjs.MaxwellBoltzmannParticle(qedjs.incoming, qedjs.electron, 1);
const distributions = [new qedjs.MaxwellBoltzmann(), thermal];

test('the page has a table for each Julia package', () => expect(tables).toHaveLength(11));

test.each(tables)('every name under $title is exported', ({ title, rows, lines }) => {
  expect(rows.filter((names) => names.length > 0)).toHaveLength(lines - 2);
  const entry = title === 'LorentzVectorBase' ? lorentz : qedjs;
  const exists = (name) =>
    name.startsWith('#') ? distributions.some((d) => name.slice(1) in d) : name in entry;
  expect(rows.flat().filter((name) => !exists(name))).toEqual([]);
});

describe("QEDbase's examples", () => {
  test.each([
    ['AllPol', 'all polarizations'],
    ['AllSpin', 'all spins'],
    ['Incoming', 'incoming'],
    ['Outgoing', 'outgoing'],
    ['UnknownDirection', 'unknown direction'],
    ['PolX', 'x-polarized'],
    ['PolY', 'y-polarized'],
  ])('%s prints as "%s"', (name, text) => expect(String(new qedjs[name]())).toBe(text));

  test('aliases are the same class', () => {
    expect(qedjs.AllPol).toBe(qedjs.AllPolarization);
    expect(qedjs.PolX).toBe(qedjs.PolarizationX);
    expect(qedjs.PolY).toBe(qedjs.PolarizationY);
  });

  test('a loop over states works for a definite spin and for all', () => {
    const { asSvec, baseState, electron, incoming, multiplicity } = qedjs;
    const p = SFourMomentum.onShell(1, 0.1, 0.2, 0.3);
    const spins = [qedjs.spinUp, qedjs.allSpins];
    const counts = spins.map((spin) => asSvec(baseState(electron, incoming, p, spin)).length);
    expect(counts).toEqual([1, 2]);
    expect(spins.map((spin) => multiplicity(spin))).toEqual([1, 2]);
  });

  test('a transformation that scales', () => {
    class Scaling extends qedjs.AbstractCoordinateTransformation {
      constructor(readonly a: number) {
        super();
      }
    }
    implement(qedjs.AbstractCoordinateTransformation, Scaling, {
      transform: ({ a }, p) => p.mul(a),
      inv: ({ a }) => new Scaling(1 / a),
    });
    const p = new SFourMomentum(4, 3, 2, 1);
    expect(new Scaling(2).apply(p).toArray()).toEqual([8, 6, 4, 2]);
    expect(qedjs.inv(new Scaling(2)).apply(p).toArray()).toEqual([2, 1.5, 1, 0.5]);
  });
});

describe("LorentzVectorBase's examples", () => {
  function customVector(System, values) {
    class Custom {}
    const hooks = Object.entries(values).map(([name, value]) => [name, () => value]);
    implement(System, Custom, Object.fromEntries(hooks));
    return new Custom();
  }

  test.each([
    [lorentz.XYZT, { x: 1, y: 2, z: 3, t: 4 }],
    [lorentz.PxPyPzE, { px: 1, py: 2, pz: 3, E: 4 }],
  ])('Cartesian class %#', (System, values) =>
    expect(lorentz.spatialMagnitude(customVector(System, values))).toBeCloseTo(Math.sqrt(14), 14),
  );

  test('a cylindrical class', () => {
    const p = customVector(lorentz.PtEtaPhiM, { pt: 10, eta: 2.5, phi: 1.57, mass: 0.105 });
    expect(lorentz.polarAngle(p)).toBeCloseTo(2 * Math.atan(Math.exp(-2.5)), 15);
  });

  test('the table lists every accessor', () => {
    const listed = tables.find(({ title }) => title === 'LorentzVectorBase').rows.flat();
    expect(listed).toEqual(expect.arrayContaining([...lorentz.availableAccessors()]));
  });
});

test('η is correctly rounded near the axis', () =>
  expect(lorentz.eta(new SFourMomentum(1e9, 1, 0, 1e9))).toBe(Number('21.416413017506356')));

test('converting between column and row conjugates, and JSON holds the components', () => {
  const column = new qedjs.BiSpinor(1, new qedjs.Complex(0, 2), 3, 4);
  const row = new qedjs.AdjointBiSpinor(column);
  expect(String(row)).toBe('AdjointBiSpinor(1 + 0i, 0 - 2i, 3 + 0i, 4 + 0i)');
  for (const same of [row, column]) expect(String(new qedjs.BiSpinor(same))).toBe(String(column));
  expect(JSON.parse(JSON.stringify(column))[1]).toEqual({ re: 0, im: 2 });
  expect(JSON.parse(JSON.stringify(column.mul(row)))[1][1]).toEqual({ re: 4, im: 0 });
});
