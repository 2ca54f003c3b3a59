import { continuesGroup, type EventRecord } from './event-record.js';
import type { RunHeader } from './run-header.js';

/** Sums over groups of events. An event outside any group is a group of its own. */
export class WeightSums {
  /** The number of groups. */
  groups = 0;
  private rounded = 0;
  /** What rounding took from the sum, by Knuth's two-sum. */
  private lost = 0;
  private closedSquares = 0;
  private openGroup = 0;

  add(weight: number, beginsGroup: boolean): void {
    if (beginsGroup) {
      this.closedSquares = this.sumOfSquares;
      this.openGroup = 0;
      this.groups++;
    }
    this.openGroup += weight;
    const sum = this.rounded + weight;
    const added = sum - this.rounded;
    this.lost += this.rounded - (sum - added) + (weight - added);
    this.rounded = sum;
  }

  get sum(): number {
    return this.rounded + this.lost;
  }

  /** The weights of a group are summed before they are squared, since they are correlated. */
  get sumOfSquares(): number {
    return this.closedSquares + this.openGroup ** 2;
  }

  get mean(): number {
    return this.sum / this.groups;
  }

  /** The standard error of the mean. */
  get error(): number {
    const variance = this.sumOfSquares / this.groups - this.mean ** 2;
    // Equal weights leave a variance that is only rounding.
    return variance > 1e-9 * this.mean ** 2 ? Math.sqrt(variance / (this.groups - 1)) : 0;
  }
}

/** What one pass over the events of a file finds out about their weights. */
export class WeightTally {
  events = 0;
  minWeight = Infinity;
  maxWeight = -Infinity;
  negativeWeights = 0;
  readonly all = new WeightSums();
  /** The sums of each subprocess, by its id. */
  readonly subprocesses = new Map<number, WeightSums>();
  /** The subprocess of the latest event. A group belongs to that of its first event. */
  subprocess = 1;
  /** The last running estimate of the cross section, if the events carry one. */
  crossSection: RunHeader['crossSection'];
  private group?: number;

  add(event: EventRecord): void {
    const { weight } = event;
    const beginsGroup = !continuesGroup(event, this.group);
    this.group = event.group;
    if (beginsGroup) this.subprocess = event.subprocess ?? 1;
    let sums = this.subprocesses.get(this.subprocess);
    if (!sums) this.subprocesses.set(this.subprocess, (sums = new WeightSums()));
    sums.add(weight, beginsGroup);
    this.all.add(weight, beginsGroup);
    this.events++;
    this.minWeight = Math.min(this.minWeight, weight);
    this.maxWeight = Math.max(this.maxWeight, weight);
    if (weight < 0) this.negativeWeights++;
    this.crossSection = event.crossSection ?? this.crossSection;
  }
}
