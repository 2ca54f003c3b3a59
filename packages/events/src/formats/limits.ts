/** The longest line of an event file, in characters. */
export const MAX_LINE_LENGTH = 2 ** 20;
/** The most particles in one event. */
export const MAX_PARTICLES = 100_000;
/** The most named weights of an event. */
export const MAX_NAMED_WEIGHTS = 10_000;
/** The longest run header as JSON, without its lists of subprocesses and weights. */
export const MAX_RUN_LENGTH = 100_000;
/** The longest run header with those lists. It has to fit on one line. */
export const MAX_RUN_LENGTH_WITH_LISTS = 1_000_000;
/** The most subprocesses that another generator's file may list. */
export const MAX_SUBPROCESSES = 100_000;
