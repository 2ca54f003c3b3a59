import * as base from '@qedjs/base';
import { expect, test } from 'vitest';
import { bundled, bundlers } from './bundling.js';

test('a function that is bundled alone keeps every method for the types beside it', async () => {
  const names = new Map(
    Object.entries(base)
      .map(([name, value]) => [value, name])
      .reverse(),
  );
  const methodsOf = (f) => {
    try {
      return base.methods(f);
    } catch {
      return [];
    }
  };
  const cases = [...names].flatMap(([f, name]) =>
    methodsOf(f)
      .map(({ signature }) =>
        signature.map((type) => (type.parameters?.length === 0 ? type.base : type)),
      )
      .filter((signature) =>
        signature.every((type) => names.has(type) || type === Number || type === Array),
      )
      .map((signature) => [name, signature]),
  );
  // Methods of one module stand or fall together, so one function serves for each set of types.
  const chosen = new Map(cases.map((one) => [one[1].map((type) => type.name).join(), one]));
  for (const name of ['averagingNorm', 'incidentFlux', 'add', 'incomingParticles', 'momentum'])
    chosen.set(
      name,
      cases.findLast(([other]) => base[other] === base[name]),
    );
  for (const [name, signature] of chosen.values()) {
    const types = new Set(signature.flatMap((type) => names.get(type) ?? []));
    const { exports } = await bundled(bundlers.rolldown, [name, 'hasMethod', ...types]);
    const own = signature.map((type) => exports[names.get(type)] ?? type);
    expect(exports.hasMethod(exports[name], own), `${name}(${[...types]})`).toBe(true);
  }
});
