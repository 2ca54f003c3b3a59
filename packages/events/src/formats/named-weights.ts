import { checkWeightCount } from './stored-run.js';
import type { Warn } from './text-format.js';

/**
 * Collects the further weights of another generator's events. Their names are those that the file
 * declares, and those that its first event has.
 */
export class NamedWeights {
  readonly names: string[] = [];
  private readonly indices = new Map<string, number>();
  private values: number[] = [];
  private isFirstEvent = true;
  private hasWarned = false;

  constructor(private readonly warn: Warn) {}

  /** Adds a name. One that is taken gets its place in the list as a suffix. */
  declare(name: string): void {
    const index = this.names.length;
    const unique = this.indices.has(name) ? `${name}_${index + 1}` : name;
    checkWeightCount(this.names.push(unique));
    this.indices.set(unique, index);
  }

  /** Takes a weight of the current event by its name. */
  set(name: string, value: number): void {
    if (this.isFirstEvent && !this.indices.has(name)) this.declare(name);
    const index = this.indices.get(name);
    if (index !== undefined) this.values[index] = value;
  }

  /** Takes the next weight of a list without names. */
  append(value: number): void {
    const index = this.values.length;
    if (this.isFirstEvent && index === this.names.length) this.declare(String(index + 1));
    if (index < this.names.length) this.values.push(value);
  }

  /** Ends an event. A weight that it lacks is taken to be its main weight. */
  take(weight: number): number[] | undefined {
    const { names, values } = this;
    // MadGraph declares weights even where its events come without them.
    if (this.isFirstEvent && values.length === 0) {
      names.length = 0;
      this.indices.clear();
    }
    this.isFirstEvent = false;
    if (names.length === 0) return undefined;
    this.values = [];
    return names.map((name, i) => {
      if (Math.abs(values[i]) < 1e300) return values[i];
      if (!this.hasWarned)
        this.warn(
          `Some events have no number for the weight "${name}"; their main weight stands in.`,
        );
      this.hasWarned = true;
      return weight;
    });
  }
}
