import { SFourMomentum } from '@qedjs/core';
import { type EventParticle, ParticleStatus } from './event-record.js';

/** The colour and anticolour lines that leave a group of particles, without those that join two of them. */
export function openLines(
  lines: readonly (readonly [colour: number, anticolour: number])[],
): [colours: number[], anticolours: number[]] {
  const [colours, anticolours] = [0, 1].map((end) => lines.map((pair) => pair[end]));
  return [
    colours.filter((tag) => tag !== 0 && !anticolours.includes(tag)),
    anticolours.filter((tag) => tag !== 0 && !colours.includes(tag)),
  ];
}

/** The particles whose bits are set in `products`. */
export function among<T>(particles: readonly T[], products: number): T[] {
  const found: T[] = [];
  for (let i = 0; products > 0; i++, products >>= 1) if (products & 1) found.push(particles[i]);
  return found;
}

type Unfinished = { -readonly [Key in keyof EventParticle]: EventParticle[Key] };

/** Appends a resonance to an event that is being built, between some of its legs and their mothers so far. */
export function addResonance(
  particles: Unfinished[],
  products: number,
  { pdgId, mass, lifetime }: Pick<EventParticle, 'pdgId' | 'mass' | 'lifetime'>,
): void {
  const daughters = among(particles, products);
  const [{ mothers }, itself] = [daughters[0], [particles.length + 1]];
  let [E, px, py, pz, isColoured] = [0, 0, 0, 0, false];
  for (const daughter of daughters) {
    const p = daughter.momentum;
    E += p.E;
    px += p.px;
    py += p.py;
    pz += p.pz;
    isColoured ||= daughter.colour + daughter.anticolour > 0;
    daughter.mothers = itself;
  }
  const open = isColoured && openLines(daughters.map((one) => [one.colour, one.anticolour]));
  particles.push({
    pdgId,
    status: ParticleStatus.intermediate,
    momentum: new SFourMomentum(E, px, py, pz),
    mass,
    mothers,
    colour: (open && open[0][0]) || 0,
    anticolour: (open && open[1][0]) || 0,
    helicity: undefined,
    lifetime,
  });
}
