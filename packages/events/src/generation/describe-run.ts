import {
  AbstractParticleType,
  type AbstractPhaseSpacePoint,
  type Cut,
  Helicity,
  incoming,
  isNearlyOnShell,
  mass,
  modelOf,
  modelParameters,
  momenta,
  outgoing,
  type ParticleDirection,
  particles,
  particleSymbol,
  pdgCode,
  processOf,
  processString,
  spinPols,
} from '@qedjs/base';
import type { JsonValue, RunHeader, RunLeg } from '../record/run-header.js';

function legsOf(point: AbstractPhaseSpacePoint, direction: ParticleDirection): RunLeg[] {
  const settings = spinPols(processOf(point), direction);
  return particles(processOf(point), direction).map((species, i) => {
    const setting = settings[i];
    const leg = {
      name: particleSymbol(species),
      pdgId: pdgCode(species),
      mass: mass(species, modelOf(point)),
      incoming: direction === incoming,
    };
    return setting instanceof Helicity ? { ...leg, helicity: Math.sign(setting.value) } : leg;
  });
}

/** Cuts as JSON: a species by its symbol, a predicate by its source. */
const cutsAsJson = (cuts: readonly Cut[]): JsonValue =>
  JSON.parse(
    JSON.stringify(cuts, (_key, value: unknown) => {
      if (value instanceof AbstractParticleType) return particleSymbol(value);
      return typeof value === 'function'
        ? String(value)
        : value === Infinity || value === -Infinity
          ? undefined
          : value;
    }),
  );

/** What a header says of a run's particles, beams and settings. */
export function describeRun(
  point: AbstractPhaseSpacePoint,
  cuts: readonly Cut[],
  settings: Record<string, JsonValue | undefined>,
): RunHeader {
  const [process, model, beams] = [processOf(point), modelOf(point), momenta(point, incoming)];
  const legs = [...legsOf(point, incoming), ...legsOf(point, outgoing)];
  if (beams.length === 1 && !isNearlyOnShell(beams[0], legs[0].mass))
    legs[0] = { ...legs[0], mass: Math.sqrt(beams[0].mass2()) };
  const parameters = Object.fromEntries(
    Object.entries(modelParameters(model)).map(([name, { value }]) => [name, value]),
  );
  return {
    process: processString(process),
    legs,
    beams: beams.map((p, i) => ({ pdgId: legs[i].pdgId, energy: p.E })),
    ...(parameters.alphaInverse > 0 && { alphaQed: 1 / parameters.alphaInverse }),
    ...(parameters.alphaS > 0 && { alphaQcd: parameters.alphaS }),
    settings: {
      model: String(model),
      parameters,
      spins: [incoming, outgoing].map((side) => spinPols(process, side).map(String)),
      incomingMomenta: beams.map((p) => p.toArray()),
      cuts: cutsAsJson(cuts),
      ...settings,
    },
  };
}
