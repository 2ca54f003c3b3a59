/** The species whose `pdgCode` a model made up because the user gave none. Event files warn of them. */
export const speciesWithMadeUpCodes = new WeakSet<object>();
