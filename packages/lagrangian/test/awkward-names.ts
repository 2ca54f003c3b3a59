import { formula } from '@qedjs/lagrangian';

const names =
  'class double double_ I M_E NAN linux stdin constructor toString p x1 defaults parameters f0 default Math θ';
const values = Object.fromEntries(names.split(' ').map((name, k) => [name, 2 ** k]));
const total = formula(Object.keys(values).join(' + '));

/** Names that mean something to a compiler, as parameters and as functions that add them all up. */
export const awkward = {
  values,
  sum: 2 ** Object.keys(values).length - 1,
  functions: Object.fromEntries(Object.keys(values).map((name) => [name, total])),
};
