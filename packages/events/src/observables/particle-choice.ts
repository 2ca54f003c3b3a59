import { BoundsError, InvalidInputError } from '@qedjs/base';
import { type EventParticle, type EventRecord, ParticleStatus } from '../record/event-record.js';
import { subprocessesOf } from '../record/run-header.js';
import { namedIn, nameOfPdgId, pdgIdOfName, type RunParticles, typesetName } from './pdg-names.js';

/** One argument of an observable. */
export interface ParticleChoice {
  readonly symbol: string;
  /** Its particles in an event; undefined if the event lacks one that is needed. */
  pick(event: EventRecord): EventParticle[] | undefined;
}

const subscript = (n: number): string => String(n).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit]);
const pt2 = ({ momentum }: EventParticle): number => momentum.px ** 2 + momentum.py ** 2;
const alone = (particle?: EventParticle): EventParticle[] | undefined => particle && [particle];

/** Every final particle, or every one with this code. */
function everyFinal(symbol: string, pdgId?: number): ParticleChoice {
  const fits = (one: EventParticle): boolean =>
    one.status === ParticleStatus.outgoing && (pdgId === undefined || one.pdgId === pdgId);
  return { symbol, pick: ({ particles }) => particles.filter(fits) };
}

function byNumber(number: number, { legs, extras }: RunParticles): ParticleChoice {
  if (legs.length > 0 && !legs[number - 1] && !extras?.length)
    throw new BoundsError(number, legs.length);
  if (number < 1) throw new InvalidInputError('Particles are numbered from 1, incoming first.');
  const leg = legs.at(number - 1);
  const alike = legs.filter(({ name, incoming }) => name === leg?.name && !incoming);
  const unique = alike.length === 1 && alike[0] === leg;
  return {
    symbol: leg ? typesetName(leg.name) + (unique ? '' : subscript(number)) : String(number),
    pick: (event) => alone(event.particles[number - 1]),
  };
}

function byRank(pdgId: number, rank: number, run: RunParticles): ParticleChoice {
  const name = nameOfPdgId(pdgId, namedIn(run));
  const finalStates = subprocessesOf(run).map(({ legs }) => legs.filter((leg) => !leg.incoming));
  const count = Math.max(
    ...finalStates.map((legs) => legs.filter((leg) => leg.pdgId === pdgId).length),
  );
  if (rank < 1) throw new InvalidInputError(`The hardest ${name} is ${name}[1].`);
  if (
    finalStates[0].length > 0 &&
    rank > count &&
    !run.extras?.some((one) => one.pdgId === pdgId)
  ) {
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
        particles.filter((particle) => particle.pdgId === pdgId && particle.status === status);
      const outgoing = having(ParticleStatus.outgoing);
      const found = outgoing.length > 0 ? outgoing : having(ParticleStatus.intermediate);
      return alone(found.sort((a, b) => pt2(b) - pt2(a))[rank - 1]);
    },
  };
}

/**
 * Reads `3`, `mu-` or `gamma[2]`. A name that comes again means the next hardest. With `takesAll`, a
 * name means every final particle of that kind, and no words mean the whole final state.
 */
export function parseChoices(
  words: readonly string[],
  run: RunParticles,
  takesAll: boolean,
): ParticleChoice[] {
  if (words.length === 0) return [everyFinal('')];
  const named = namedIn(run);
  const lastRank = new Map<number, number>();
  return words.map((word) => {
    if (/^[+-]?\d+$/.test(word)) return byNumber(Number(word), run);
    const [, name = word, given] = /^(.*)\[(\d+)\]$/.exec(word) ?? [];
    const pdgId = pdgIdOfName(name, named);
    if (pdgId === undefined) {
      const names = new Set(
        named.filter((one) => !('incoming' in one && one.incoming)).map((one) => one.name),
      );
      throw new InvalidInputError(
        `There is no particle ${JSON.stringify(name)}. Give its number in the event, ` +
          `a name (${names.size > 0 ? [...names].join(', ') : 'mu-, gamma'}) or a code (pdg:443).`,
      );
    }
    if (takesAll && given === undefined) {
      byRank(pdgId, 1, run); // Refuses a kind that the run lacks.
      return everyFinal(typesetName(nameOfPdgId(pdgId, named)), pdgId);
    }
    const rank = given === undefined ? (lastRank.get(pdgId) ?? 0) + 1 : Number(given);
    lastRank.set(pdgId, rank);
    return byRank(pdgId, rank, run);
  });
}
