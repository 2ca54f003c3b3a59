// A method with its types swapped, or with one too many, would never be called, so the library would
// go on with the default. For the functions that it calls in only one way, such a method is refused.
import { tableOf } from '../dispatch/generic.js';
import { formatSignature, Rest, type Signature, takes, typeAt } from '../dispatch/signature.js';
import type { GenericFunction } from '../dispatch/static-types.js';
import { isSubtype } from '../dispatch/subtyping.js';
import type { DispatchType } from '../dispatch/type-patterns.js';
import { InvalidInputError } from '../errors.js';

type Form = readonly DispatchType[];

/** The types that stand in any form: particles, models, processes and so on. */
const roots = new Set<DispatchType>();

/** A function may still be extended to types that the library knows nothing about. */
const isForeign = (type: DispatchType | Rest): boolean =>
  type instanceof Rest || ![...roots].some((root) => isSubtype(type, root));

const fits = (signature: Signature, form: Form): boolean =>
  takes(signature, form.length) &&
  form.every((root, i) => isForeign(typeAt(signature, i)) || isSubtype(typeAt(signature, i), root));

/** Refuses the methods of these functions that have the library's types in none of the forms. */
export function fixSignatures(functions: readonly GenericFunction[], ...forms: Form[]): void {
  for (const type of forms.flat()) if (type !== Array) roots.add(type);
  for (const table of functions.map(tableOf)) {
    table.signatureChecks.push((signature) => {
      if (signature.length > 0 && isForeign(signature[0])) return;
      if (forms.some((form) => fits(signature, form))) return;
      const ways = forms.map((form) => formatSignature(table.name, form)).join(' or ');
      throw new InvalidInputError(
        `The method ${formatSignature(table.name, signature)} would never be used, since the function is called as ${ways}.`,
      );
    });
  }
}
