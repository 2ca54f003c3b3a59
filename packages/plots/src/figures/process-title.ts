import { typesetName } from '@qedjs/events/internal';

/** A process as print shows it: `e- gamma -> e- gamma` becomes e⁻ γ → e⁻ γ. */
export const processTitle = (process?: string): string | undefined =>
  process?.replaceAll('->', '→').replace(/\S+/g, typesetName);
