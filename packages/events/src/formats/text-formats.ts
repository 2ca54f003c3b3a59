import { csv } from './csv.js';
import { hepmc } from './hepmc.js';
import { lhe } from './lhe.js';

export const textFormats = { lhe, hepmc, csv };

export type TextFormatName = keyof typeof textFormats;
