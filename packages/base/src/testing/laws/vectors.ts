import { hasMethod } from '../../dispatch/generic.js';
import { defineLaws, type Trial } from '../../interfaces/laws.js';
import { AbstractLorentzVector } from '../../lorentz/abstract-vectors.js';
import * as get from '../../lorentz/getters.js';
import {
  getT,
  getX,
  getY,
  getZ,
  LorentzVectorLike,
  MutableLorentzVectorLike,
  setT,
  setX,
  setY,
  setZ,
} from '../../lorentz/registry.js';
import * as set from '../../lorentz/setters.js';
import { isRefusal, orRefusal } from '../draw-incoming.js';
import { MockMomentum, onShell } from '../mocks/momentum.js';
import { shown } from '../wording.js';

const getters = [getT, getX, getY, getZ];
const setters = [setT, setX, setY, setZ];

/** Each setter with its getter and a range of values that any timelike vector can take. */
const pairs = [
  ...setters.map((setter, i) => [setter, getters[i], i === 0 ? 4 : -1, i === 0 ? 5 : 1] as const),
  [set.setTheta, get.getTheta, 0.1, 3],
  [set.setCosTheta, get.getCosTheta, -1, 1],
  [set.setPhi, get.getPhi, -3, 3],
  [set.setRho, get.getMagnitude, 0.1, 2],
  [set.setPlus, get.getPlus, 2, 3],
  [set.setMinus, get.getMinus, 2, 3],
  [set.setTransverseMomentum, get.getTransverseMomentum, 0.1, 2],
  [set.setTransverseMass, get.getTransverseMass, 3, 4],
  [set.setRapidity, get.getRapidity, -2, 2],
] as const;

const derivedGetters = Object.entries(get).flatMap(([name, f]) =>
  /^get[A-Z]/.test(name) ? [f as get.LorentzGetter] : [],
);

const componentsOf = (v: object): number[] => getters.map((getter) => getter(v));
const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * (1 + Math.abs(b));

/** Our own vectors may hold complex numbers, spinors or matrices, which have no kinematics. */
const isReal = (v: object): boolean =>
  !(v instanceof AbstractLorentzVector) || componentsOf(v).every((c) => typeof c === 'number');
const isMutable = (v: object): boolean => v instanceof MutableLorentzVectorLike && isReal(v);

/** Gives `v` random components while `test` runs. */
function scrambled(trial: Trial, v: object, test: () => void): void {
  const fill = (values: number[]): void => setters.forEach((setter, i) => setter(v, values[i]));
  const original = componentsOf(v);
  const p = onShell(3, trial.uniform(-1, 1), trial.uniform(-1, 1), trial.uniform(-1, 1));
  try {
    fill(trial.given('(t, x, y, z)', p.toArray()));
    test();
  } finally {
    fill(original);
  }
}

function compareGetters(trial: Trial, v: object): void {
  const [t, x, y, z] = trial.given('(t, x, y, z)', componentsOf(v));
  const nudge = 1e-12 * Math.hypot(t, x, y, z);
  for (const getter of derivedGetters) {
    // Near the light cone the components fix a mass or a rapidity only roughly.
    const values = orRefusal(() =>
      [0, -nudge, nudge].map((dt) => getter(new MockMomentum(t + dt, x, y, z))),
    );
    if (isRefusal(values) || !values.every(Number.isFinite)) continue;
    const found = getter(v);
    const isWithin = found >= Math.min(...values) && found <= Math.max(...values);
    if (!isWithin && !isNear(found, values[0]))
      trial.fail(`${getter.name} gives ${shown(found)}, but the components give ${values[0]}.`);
  }
}

defineLaws<[v: object]>(LorentzVectorLike, [
  {
    name: 'has four finite components',
    essential: true,
    appliesTo: isReal,
    check(trial, v) {
      const wrong = getters.find((getter) => !Number.isFinite(getter(v)));
      if (wrong) trial.fail(`${wrong.name} gives ${shown(wrong(v))}.`);
    },
  },
  {
    name: 'has all four of setT, setX, setY and setZ, or none',
    check(trial, v) {
      const absent = setters.filter((setter) => !hasMethod(setter, [v.constructor, Number]));
      if (absent.length % 4 > 0)
        trial.fail(`Without ${absent.map((f) => f.name).join(', ')} it gets no other setter.`);
    },
  },
  {
    name: 'reads back what each setter sets',
    repeated: true,
    essential: true,
    appliesTo: isMutable,
    check(trial, v) {
      for (const [setter, getter, from, to] of pairs) {
        scrambled(trial, v, () => {
          const value = trial.uniform(from, to);
          setter(v, value);
          if (!isNear(getter(v), value))
            trial.fail(`After ${setter.name}(v, ${value}), ${getter.name} gives ${getter(v)}.`);
        });
      }
    },
  },
  {
    name: 'keeps the other components when one is set',
    repeated: true,
    appliesTo: isMutable,
    check(trial, v) {
      for (const [i, [setter, , from, to]] of pairs.slice(0, 4).entries()) {
        scrambled(trial, v, () => {
          const before = componentsOf(v);
          setter(v, trial.uniform(from, to));
          const moved = getters.find((getter, j) => j !== i && !isNear(getter(v), before[j]));
          if (moved) trial.fail(`${setter.name} also changes what ${moved.name} gives.`);
        });
      }
    },
  },
  {
    name: 'has getters that agree with its components',
    repeated: true,
    appliesTo: isReal,
    check(trial, v) {
      compareGetters(trial, v);
      if (isMutable(v)) scrambled(trial, v, () => compareGetters(trial, v));
    },
  },
]);
