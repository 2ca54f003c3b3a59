import { type AbstractPhaseSpacePoint, colourFlows } from '@qedjs/base';

/** Event files number colour lines from 501. */
const FIRST_TAG = 501;

/** Picks a colour flow of the point by its weight, given a uniform number, and writes its tags. */
export function writeColourTags(
  point: AbstractPhaseSpacePoint,
  uniform: number,
  tags: Int32Array,
  at: number,
): void {
  const flows = colourFlows(point);
  let left = uniform * flows.reduce((sum, flow) => sum + flow.weight, 0);
  const flow = flows.find(({ weight }) => (left -= weight) < 0) ?? flows.at(-1);
  flow?.lines.flat().forEach((line, i) => (tags[at + i] = line && line - 1 + FIRST_TAG));
}
