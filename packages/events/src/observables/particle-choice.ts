import { BoundsError, InvalidInputError } from '@qedjs/base';
import { type EventParticle, type EventRecord, ParticleStatus } from '../record/event-record.js';
import { subprocessesOf } from '../record/run-header.js';
import { type Kind, kindNamed, namedIn, type RunParticles, typesetName } from './pdg-names.js';

/** One argument of an observable. */
export interface ParticleChoice {
  readonly symbol: string;
  /** Its particles in an event; undefined if the event lacks one that is needed. */
  pick(event: EventRecord): EventParticle[] | undefined;
}

const subscript = (n: number): string => String(n).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit]);
const pt2 = ({ momentum }: EventParticle): number => momentum.px ** 2 + momentum.py ** 2;
const alone = (particle?: EventParticle): EventParticle[] | undefined => particle && [particle];

/** Every final particle, or every one with one of these codes. */
function everyFinal(symbol: string, pdgIds?: readonly number[]): ParticleChoice {
  const fits = (one: EventParticle): boolean =>
    one.status === ParticleStatus.outgoing && (!pdgIds || pdgIds.includes(one.pdgId));
  return { symbol, pick: ({ particles }) => particles.filter(fits) };
}

function byNumber(number: number, { legs }: RunParticles): ParticleChoice {
  if (legs.length > 0 && !legs[number - 1]) throw new BoundsError(number, legs.length);
  if (number < 1) throw new InvalidInputError('Particles are numbered from 1, incoming first.');
  const leg = legs.at(number - 1);
  const alike = legs.filter(({ name, incoming }) => name === leg?.name && !incoming);
  const unique = alike.length === 1 && alike[0] === leg;
  return {
    symbol: leg ? typesetName(leg.name) + (unique ? '' : subscript(number)) : String(number),
    pick: (event) => alone(event.particles[number - 1]),
  };
}

function byRank({ name, pdgIds }: Kind, rank: number, run: RunParticles): ParticleChoice {
  const fits = ({ pdgId }: { pdgId: number }): boolean => pdgIds.includes(pdgId);
  const finalStates = subprocessesOf(run).map(({ legs }) => legs.filter((leg) => !leg.incoming));
  const count = Math.max(...finalStates.map((legs) => legs.filter(fits).length));
  if (rank < 1) throw new InvalidInputError(`The hardest ${name} is ${name}[1].`);
  if (finalStates[0].length > 0 && rank > count && !run.extras?.some(fits)) {
    const state =
      finalStates.length > 1
        ? 'of every subprocess'
        : finalStates[0].map((leg) => leg.name).join(' ');
    throw new InvalidInputError(
      `The final state ${state} has no ${name}${count ? `[${rank}]` : ''}.`,
    );
  }
  return {
    symbol: typesetName(name) + (rank > 1 || count > 1 ? `[${rank}]` : ''),
    pick({ particles }) {
      const having = (status: number): EventParticle[] =>
        particles.filter((particle) => fits(particle) && particle.status === status);
      const outgoing = having(ParticleStatus.outgoing);
      const found = outgoing.length > 0 ? outgoing : having(ParticleStatus.intermediate);
      return alone(found.sort((a, b) => pt2(b) - pt2(a))[rank - 1]);
    },
  };
}

/**
 * Reads `3`, `mu-`, `j` or `gamma[2]`. A name that comes again means the next hardest. With `takesAll`, a
 * name means every final particle of that kind, and no words mean the whole final state.
 */
export function parseChoices(
  words: readonly string[],
  run: RunParticles,
  takesAll: boolean,
): ParticleChoice[] {
  if (words.length === 0) return [everyFinal('')];
  const lastRank = new Map<string, number>();
  return words.map((word) => {
    if (/^[+-]?\d+$/.test(word)) return byNumber(Number(word), run);
    const [, name = word, given] = /^(.*)\[(\d+)\]$/.exec(word) ?? [];
    const kind = kindNamed(name, run);
    if (!kind) {
      const names = new Set(
        namedIn(run)
          .filter((one) => !('incoming' in one && one.incoming))
          .map((one) => one.name),
      );
      throw new InvalidInputError(
        `There is no particle ${JSON.stringify(name)}. Give its number in the event, ` +
          `a name (${names.size > 0 ? [...names].join(', ') : 'mu-, gamma'}) or a code (pdg:443).`,
      );
    }
    if (takesAll && given === undefined) {
      byRank(kind, 1, run); // Refuses a kind that the run lacks.
      return everyFinal(typesetName(kind.name), kind.pdgIds);
    }
    const rank = given === undefined ? (lastRank.get(kind.name) ?? 0) + 1 : Number(given);
    lastRank.set(kind.name, rank);
    return byRank(kind, rank, run);
  });
}
