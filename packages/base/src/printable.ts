const inspect = Symbol.for('nodejs.util.inspect.custom');

/** A value that `console.log` shows as its `toString`, which is the class name unless overridden. */
export abstract class Printable {
  /** The value in words. */
  toString(): string {
    return this.constructor.name;
  }
}

Object.defineProperty(Printable.prototype, inspect, {
  value(this: Printable): string {
    return this.toString();
  },
  writable: true,
});
