// A complete event needs more of an amplitude than Σ|M|²: how that is shared among helicities, and among
// the diagrams with and without a resonance. The methods here serve any process through its interface.
// A sum of diagrams has methods of its own, which compile one kernel for each.
import {
  AbstractPhaseSpacePoint,
  type AbstractProcessDefinition,
  type AbstractModelDefinition,
  type BatchEvaluator,
  type ChannelPropagator,
  defineMethod,
  generic,
  Helicity,
  incoming,
  incomingParticles,
  incomingSpinPols,
  isIndefinite,
  isSynced,
  modelOf,
  momenta,
  numberIncomingParticles,
  outgoing,
  outgoingParticles,
  outgoingSpinPols,
  phaseSpaceChannels,
  phaseSpaceLayout,
  processOf,
  spin,
  spinPolsIter,
  squaredMatrixElement,
} from '@qedjs/base';
import { definiteStates, runEvaluator } from '@qedjs/base/internal';
import { BATCH_SIZE } from '../integration/integrand.js';
import { PhaseSpacePoint } from '../phase-space/phase-space-point.js';
import { withSpinPols } from '../sampling/with-spin-pols.js';

/** A formula of its own is compiled once for each combination of helicities, up to this many. */
const MAX_COMBINATIONS = 256;

/**
 * The helicity of each particle, incoming first, in each combination of `spinPolsIter`. A summed
 * particle runs from its highest helicity down. One whose setting is no helicity has `undefined`.
 */
export function helicityTable(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
): (number | undefined)[][] {
  const species = [...incomingParticles(process), ...outgoingParticles(process)];
  const settings = [...incomingSpinPols(process), ...outgoingSpinPols(process)];
  const states = species.map((one) => definiteStates(one, model).map(String));
  return spinPolsIter(process, model).map((sides) =>
    sides.flat().map((state, leg) => {
      const [setting, j, { length }] = [settings[leg], spin(species[leg], model), states[leg]];
      if (setting instanceof Helicity) return setting.value;
      if (!isIndefinite(setting) || isSynced(setting) || (length === 1 && j > 0)) return undefined;
      return j - states[leg].indexOf(String(state)) * (length === 2 ? 2 * j : 1);
    }),
  );
}

/**
 * A function that writes Σ|M|² as [point][row of `helicityTable`], for up to a batch of points like
 * this one. There is none if the amplitude does not follow its spin settings, or if the helicities
 * would slow a run down and are not `needed`.
 */
export const helicitySquares =
  generic<(point: AbstractPhaseSpacePoint, needed: boolean) => BatchEvaluator | undefined>(
    'helicitySquares',
  );

/** The point once for each combination of helicities, if their squares add up to its own. */
function helicityPoints(point: AbstractPhaseSpacePoint): PhaseSpacePoint[] | undefined {
  const [process, model] = [processOf(point), modelOf(point)];
  const [table, split] = [helicityTable(process, model), numberIncomingParticles(process)];
  if (table.length > MAX_COMBINATIONS) return undefined;
  try {
    const points = spinPolsIter(process, model).map((sides, row) => {
      const spins = sides.flat().map((state, leg) => {
        const helicity = table[row][leg];
        return helicity === undefined ? state : new Helicity(helicity);
      });
      return new PhaseSpacePoint(
        withSpinPols(process, spins.slice(0, split), spins.slice(split)),
        model,
        phaseSpaceLayout(point),
        momenta(point, incoming),
        momenta(point, outgoing),
      );
    });
    const sum = points.reduce((total, one) => total + squaredMatrixElement(one), 0);
    return Math.abs(sum / squaredMatrixElement(point) - 1) < 1e-6 ? points : undefined;
  } catch {
    return undefined; // The formula knows only its own states.
  }
}

defineMethod(helicitySquares, [AbstractPhaseSpacePoint, Boolean], (point, needed) => {
  const evaluators = needed && helicityPoints(point)?.map((one) => runEvaluator(one));
  if (!evaluators) return undefined;
  const own = new Float64Array(BATCH_SIZE);
  return (batch, squares, count) =>
    evaluators.forEach((evaluate, row) => {
      evaluate(batch, own, count);
      for (let slot = 0; slot < count; slot++) squares[slot * evaluators.length + row] = own[slot];
    });
});

/** The outgoing legs of an s-channel line, as a bit mask in which bit 0 is the first incoming one. */
export function productsOf({ legs }: Pick<ChannelPropagator, 'legs'>, count: number): number {
  const given = legs.reduce((set, leg) => set | (1 << (leg - 1)), 0);
  return given & 1 ? 2 ** count - 1 - given : given;
}

/**
 * A function for Σ|M|² with a factor on each of some s-channel propagators. In its batch, the momenta
 * of each point are followed by that point's factors.
 */
export const squaresWithFactors =
  generic<(point: AbstractPhaseSpacePoint, lines: readonly ChannelPropagator[]) => BatchEvaluator>(
    'squaresWithFactors',
  );

// Without diagrams, the product of its squared propagators stands for the square of each channel.
defineMethod(squaresWithFactors, [AbstractPhaseSpacePoint, Array], (point, lines) => {
  const [entering, legs] = [numberIncomingParticles(processOf(point)), momenta(point).length];
  const placeOf = (line: ChannelPropagator): number =>
    (lines as ChannelPropagator[]).findIndex(
      (one) => one.species === line.species && productsOf(one, legs) === productsOf(line, legs),
    );
  const channels = phaseSpaceChannels(processOf(point), modelOf(point)).map(({ propagators }) =>
    propagators.map((line) => ({ ...line, place: placeOf(line) })),
  );
  const virtuality = (batch: Float64Array, at: number, line: ChannelPropagator): number =>
    [1, -1, -1, -1].reduce((square, metric, mu) => {
      let q = 0;
      for (const leg of line.legs) q += (leg > entering ? 1 : -1) * batch[at + 4 * (leg - 1) + mu];
      return square + metric * q * q;
    }, 0);
  return (batch, squares, count) => {
    for (let slot = 0; slot < count; slot++) {
      const at = slot * (4 * legs + lines.length);
      squares[slot] = 0;
      for (const channel of channels)
        squares[slot] += channel.reduce((product, line) => {
          const { mass, width, place } = line;
          const factor = place < 0 ? 1 : batch[at + 4 * legs + place];
          const offShell = virtuality(batch, at, line) - mass * mass;
          return (product * factor ** 2) / (offShell ** 2 + (mass * width) ** 2);
        }, 1);
    }
  };
});
