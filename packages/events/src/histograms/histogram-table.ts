import { csvCell } from '../text/delimited.js';
import type { StoredHistogram } from './stored-histogram.js';

/** A histogram as CSV, without underflow and overflow. */
export function histogramTable(histogram: StoredHistogram): string {
  const { axes, unit, sumOfWeights, sumOfSquaredWeights, variations = [] } = histogram;
  const title = (name: string, itsUnit?: string): string =>
    csvCell(itsUnit ? `${name} [${itsUnit}]` : name);
  const titles = [
    ...axes.flatMap((axis, i) =>
      ['low', 'high'].map((edge) => title(`${'xy'[i]}_${edge}`, axis.unit)),
    ),
    ...['value', 'error', ...variations.map(({ name }) => `weight_${name}`)].map((name) =>
      title(name, unit),
    ),
  ];
  const lines = [titles.join(',')];
  function addRows(depth: number, start: string, cell: number): void {
    if (depth === axes.length) {
      const varied = variations.map((variation) => `,${variation.sumOfWeights[cell]}`).join('');
      lines.push(`${start}${sumOfWeights[cell]},${Math.sqrt(sumOfSquaredWeights[cell])}${varied}`);
      return;
    }
    const { edges } = axes[depth];
    for (let i = 1; i < edges.length; i++)
      addRows(depth + 1, `${start}${edges[i - 1]},${edges[i]},`, cell * (edges.length + 1) + i);
  }
  addRows(0, '', 0);
  return `${lines.join('\n')}\n`;
}
