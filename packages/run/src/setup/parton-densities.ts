import { InvalidInputError } from '@qedjs/base';
import { parseNumber, quoted } from '@qedjs/base/internal';
import { builtInPdf, PartonDensities, type PdfSet } from '@qedjs/beams';
import { BUILT_IN } from '@qedjs/beams/internal';
import type { Plugins } from '../plugins/plugins.js';
import type { RunDescription } from '../spec/settings.js';

/** The densities of a run, and their whole set if its members are to be varied. */
export interface ChosenDensities {
  densities: PartonDensities;
  set?: PdfSet;
}

const isSet = (value: unknown): value is PdfSet =>
  (value as PdfSet | undefined)?.members?.[0] instanceof PartonDensities;

/** Finds the densities that `pdf` names: a plugin's export, the built-in ones, or a set on disk. */
export async function chooseDensities(
  settings: RunDescription,
  { exports, loader }: Plugins,
): Promise<ChosenDensities> {
  const { pdf = BUILT_IN, 'pdf-variations': isVaried, set: parameters } = settings;
  const exported = exports.get(pdf);
  if (isSet(exported))
    return { densities: exported.members[0], set: isVaried ? exported : undefined };
  if (exported instanceof PartonDensities || pdf === BUILT_IN) {
    if (!isVaried)
      return { densities: exported instanceof PartonDensities ? exported : builtInPdf() };
    throw new InvalidInputError(
      `${quoted(pdf)} has no members to vary. Name an LHAPDF set that has them.`,
    );
  }
  const reader = await loader.pdfReader?.();
  if (!reader)
    throw new InvalidInputError(
      `Only Node finds ${quoted(pdf)} by its name. Read it with parsePdf, and give the result as pdf.`,
    );
  const alphaS = parameters?.alphaS === undefined ? undefined : parseNumber(parameters.alphaS);
  return {
    densities: await reader.loadPdf(pdf, { alphaS }),
    set: isVaried ? await reader.loadPdfSet(pdf) : undefined,
  };
}
