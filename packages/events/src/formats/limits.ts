/** The longest line of an event file, in characters. */
export const MAX_LINE_LENGTH = 2 ** 20;
/** The most particles in one event. */
export const MAX_PARTICLES = 100_000;
/** The longest run header as JSON; HepMC3 reads lines of up to 2¹⁸ characters. */
export const MAX_RUN_LENGTH = 100_000;
