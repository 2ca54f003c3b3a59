import { GeV, pb } from '@qedjs/core';
import { suitedUnit } from '@qedjs/core/internal';
import type { AbstractHistogram, HistogramAxis, NamedUnit } from '@qedjs/events';

/** The largest unit, up to GeV for an energy, in which a value in GeV, GeV² or pb is at least 0.3. */
function suited(unit: string, value: number): NamedUnit | undefined {
  if (!['GeV', 'GeV²', 'pb'].includes(unit)) return undefined;
  const power = unit === 'GeV²' ? 2 : 1;
  const given = unit === 'pb' ? pb : GeV;
  const largestUnit = (value / 0.3) ** (1 / power) * given;
  const [name, size] =
    unit === 'pb'
      ? suitedUnit(largestUnit, 'area')
      : suitedUnit(Math.min(largestUnit, GeV), 'energy');
  if (!(largestUnit >= size)) return undefined;
  const symbol = name.replace('barn', 'b').replace('ub', 'μb') + (power === 2 ? '²' : '');
  return [symbol, Number((size / given).toPrecision(1)) ** power];
}

const axisUnit = ({ unit, edges, bins }: HistogramAxis): NamedUnit | undefined =>
  suited(unit, Math.max(-edges[0], edges[bins]));

/** The histograms, from GeV and pb into the units that suit the first of them. */
export function inDisplayUnits<H extends AbstractHistogram>(histograms: H[]): H[] {
  const [first] = histograms;
  const [x, y] = first.axes.map(axisUnit);
  const content = suited(first.unit, Math.abs(first.total));
  const alike = (other: H): boolean =>
    other.unit === first.unit && other.axes.every(({ unit }, i) => unit === first.axes[i]?.unit);
  return histograms.map((one) => (alike(one) ? one.inUnits({ x, y, content }) : one));
}
