import type { AbstractHistogram, HistogramAxis, NamedUnit } from '@qedjs/events';

const energies: NamedUnit[] = [
  ['GeV', 1],
  ['MeV', 1e-3],
  ['keV', 1e-6],
  ['eV', 1e-9],
];
const ladders = new Map<string, NamedUnit[]>([
  ['GeV', energies],
  ['GeV²', energies.map(([name, size]) => [`${name}²`, size * size])],
  ['pb', ['b', 'mb', 'μb', 'nb', 'pb', 'fb'].map((name, i) => [name, 10 ** (12 - 3 * i)])],
]);

const suited = (unit: string, value: number): NamedUnit | undefined =>
  ladders.get(unit)?.find(([, size]) => value >= 0.3 * size);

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
