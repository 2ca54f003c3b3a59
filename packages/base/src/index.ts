export {
  AbstractInvalidInputException,
  BoundsError,
  InvalidInputError,
  SpinorConstructionError,
} from './errors.js';
export { Printable } from './printable.js';
