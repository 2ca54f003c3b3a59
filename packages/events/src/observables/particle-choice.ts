import { BoundsError, InvalidInputError } from '@qedjs/base';
import { type EventParticle, type EventRecord, ParticleStatus } from '../record/event-record.js';
import type { RunLeg } from '../record/run-header.js';
import { nameOfPdgId, pdgIdOfName, typesetName } from './pdg-names.js';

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

function byNumber(number: number, legs: readonly RunLeg[]): ParticleChoice {
  if (legs.length > 0 && !legs[number - 1]) throw new BoundsError(number, legs.length);
  if (number < 1) throw new InvalidInputError('Particles are numbered from 1, incoming first.');
  const leg: RunLeg | undefined = legs[number - 1];
  const alike = legs.filter(({ name, incoming }) => name === leg?.name && !incoming);
  const unique = alike.length === 1 && alike[0] === leg;
  return {
    symbol: leg ? typesetName(leg.name) + (unique ? '' : subscript(number)) : String(number),
    pick: (event) => alone(event.particles[number - 1]),
  };
}

function byRank(pdgId: number, rank: number, legs: readonly RunLeg[]): ParticleChoice {
  const name = nameOfPdgId(pdgId, legs);
  const final = legs.filter((leg) => !leg.incoming);
  const count = final.filter((leg) => leg.pdgId === pdgId).length;
  if (rank < 1) throw new InvalidInputError(`The hardest ${name} is ${name}[1].`);
  if (legs.length > 0 && rank > count) {
    const state = final.map((leg) => leg.name).join(' ');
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
  legs: readonly RunLeg[],
  takesAll: boolean,
): ParticleChoice[] {
  if (words.length === 0) return [everyFinal('')];
  const lastRank = new Map<number, number>();
  return words.map((word) => {
    if (/^[+-]?\d+$/.test(word)) return byNumber(Number(word), legs);
    const [, name = word, given] = /^(.*)\[(\d+)\]$/.exec(word) ?? [];
    const pdgId = pdgIdOfName(name, legs);
    if (pdgId === undefined) {
      const names = new Set(legs.filter((leg) => !leg.incoming).map((leg) => leg.name));
      throw new InvalidInputError(
        `There is no particle ${JSON.stringify(name)}. Give its number in the event, ` +
          `a name (${names.size > 0 ? [...names].join(', ') : 'mu-, gamma'}) or a code (pdg:443).`,
      );
    }
    if (takesAll && given === undefined) {
      byRank(pdgId, 1, legs); // Refuses a kind that the run lacks.
      return everyFinal(typesetName(nameOfPdgId(pdgId, legs)), pdgId);
    }
    const rank = given === undefined ? (lastRank.get(pdgId) ?? 0) + 1 : Number(given);
    lastRank.set(pdgId, rank);
    return byRank(pdgId, rank, legs);
  });
}
