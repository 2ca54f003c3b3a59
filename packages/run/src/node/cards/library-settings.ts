// In version 1 of `qedjs-run`, a file that the library wrote had settings of a schema of their own.
import { InvalidInputError, modelParameters, type DeclarativeCut } from '@qedjs/base';
import { cutAsData, inElectronMasses, momentumText, spinsText } from '@qedjs/base/internal';
import type { RunHeader } from '@qedjs/events';
import { qed, sm } from '@qedjs/processes';
import * as t from 'io-ts';

const librarySettings = t.intersection([
  t.type({
    model: t.string,
    parameters: t.record(t.string, t.number),
    spins: t.array(t.array(t.string)),
    incomingMomenta: t.array(t.array(t.number)),
    cuts: t.array(t.union([t.string, t.UnknownRecord])),
    seed: t.number,
  }),
  t.partial({
    precision: t.number,
    minPoints: t.number,
    maxPoints: t.number,
    distributions: t.array(t.union([t.string, t.null])),
  }),
]);

/** A distribution by its printed form. Any but ours gets the name of its class, for a plugin to export. */
function beamText(printed: string): string {
  const [, energy, spread, divergence] =
    /^GaussianBeam\(.*E = (\S+) ± (\S+), (\S+) rad\)$/.exec(printed) ?? [];
  if (energy) return `gaussian:${energy}me,${spread}me,${divergence}rad`;
  const [, kind, temperature] =
    /^Maxwell(Juttner|Boltzmann)Particle\(.*, (\S+)\)$/.exec(printed) ?? [];
  if (kind) return `${kind === 'Juttner' ? 'thermal' : 'maxwell-boltzmann'}:${temperature}me`;
  return /^\w+/.exec(printed)?.[0] ?? 'beam';
}

/** A cut that was stored as data, or the name of a predicate that was stored as its source. */
const cutItem = (cut: string | object): unknown =>
  typeof cut === 'string'
    ? (/^function (\w+)/.exec(cut)?.[1] ?? 'cut')
    : cutAsData(cut as DeclarativeCut)?.data;

/** The card in the header of an event file, whichever release wrote it. */
export function cardOfHeader({ settings, process, events }: RunHeader): unknown {
  if (t.type({ waveVector: t.UnknownArray }).is(settings))
    throw new InvalidInputError(
      'A laser run in a file of format 1 did not record its beam, so it cannot be repeated from there.',
    );
  if (!librarySettings.is(settings))
    return Object.fromEntries(
      Object.entries(settings ?? {}).filter(([key]) => key !== 'probability'),
    );
  const { model, parameters, spins, incomingMomenta, cuts, distributions = [] } = settings;
  const builtIn = [qed, sm].find((one) => String(one) === model);
  // The dimensions of other models' parameters were not stored; these are those of their names.
  const dimensionOf = (name: string): number =>
    (builtIn && modelParameters(builtIn)[name]?.massDimension) ??
    (/^(mass|width)\b/.test(name) ? 1 : 0);
  const set = Object.entries(parameters).map(([name, value]) => [
    name,
    inElectronMasses(value, dimensionOf(name)),
  ]);
  const beams = incomingMomenta.map((p, i) => {
    const drawn = distributions[i];
    return [`beam${i + 1}`, drawn ? beamText(drawn) : `momentum:${momentumText(p)}`];
  });
  return {
    process,
    model: builtIn ? (builtIn === qed ? 'qed' : 'sm') : model,
    set: Object.fromEntries(set),
    spins: spinsText(spins),
    ...Object.fromEntries(beams),
    cut: cuts.length > 0 ? cuts.map(cutItem) : undefined,
    precision: settings.precision,
    'min-points': settings.minPoints,
    'max-points': settings.maxPoints,
    seed: settings.seed,
    events,
  };
}
