import { refuseUnreadArguments } from './known-keys.js';
import { Printable } from './printable.js';

/** The root of the classes that often have no fields, and so would take any argument and ignore it. */
export abstract class Definition extends Printable {
  constructor() {
    super();
    refuseUnreadArguments(new.target, Definition, arguments);
  }
}
