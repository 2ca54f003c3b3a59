// The uncertainty that named weights stand for. Their names say what varies, as KEY=VALUE: MUR and MUF
// are factors on the scales, and MEMBER is one of a set of parton densities, whose ERROR says how the
// members combine and whose CL is their confidence level in per cent.
import { quadrature } from '@qedjs/core';

/** The range around each of some values that one kind of variation spans. */
export interface UncertaintyBand {
  /** What varies. */
  readonly source: 'scales' | 'parton densities';
  /** The lower end for each value. */
  readonly lower: number[];
  /** The upper end for each value. */
  readonly upper: number[];
}

type Deviations = (varied: readonly number[], central: number) => [down: number, up: number];

const valueIn = (name: string, key: string): string | undefined =>
  new RegExp(`(?:^|[_ ])${key}=([^_ ]+)`, 'i').exec(name)?.[1];

const envelope: Deviations = (varied, central) => [
  central - Math.min(central, ...varied),
  Math.max(central, ...varied) - central,
];

/** The rules of LHAPDF's `uncertainty`, for the members in their order with the central one first. */
const RULES: Record<string, Deviations> = {
  replicas([, ...replicas]) {
    const mean = replicas.reduce((a, b) => a + b) / replicas.length;
    const deviation =
      Math.hypot(...replicas.map((one) => one - mean)) /
      Math.sqrt(Math.max(1, replicas.length - 1));
    return [deviation, deviation];
  },
  symmhessian([central, ...others]) {
    const deviation = Math.hypot(...others.map((one) => one - central));
    return [deviation, deviation];
  },
  hessian([central, ...others]) {
    const pairs = others.flatMap((_, i) =>
      i % 2 === 0 ? [envelope(others.slice(i, i + 2), central)] : [],
    );
    return [Math.hypot(...pairs.map(([down]) => down)), Math.hypot(...pairs.map(([, up]) => up))];
  },
};

/** How many standard deviations a confidence level in per cent is, by Newton's method. */
function sigmasOf(level: number): number {
  const density = (z: number): number => Math.sqrt(2 / Math.PI) * Math.exp((-z * z) / 2);
  let z = 1;
  for (let step = 0; step < 20; step++)
    z -= (quadrature(density, [0, z]).value - level / 100) / density(z);
  return z;
}

/**
 * The bands around some values, given each one with every named weight: the envelope of the scale
 * variations, and one standard deviation from the members of a set of parton densities.
 */
export function uncertaintyBands(
  values: readonly number[],
  weightNames: readonly string[],
  variation: (name: string) => readonly number[],
): UncertaintyBand[] {
  const band = (
    source: UncertaintyBand['source'],
    names: string[],
    rule: Deviations,
    sigmas = 1,
  ): UncertaintyBand => {
    const varied = names.map(variation);
    const deviations = values.map((central, i) =>
      rule(
        varied.map((list) => list[i]),
        central,
      ),
    );
    return {
      source,
      lower: values.map((central, i) => central - deviations[i][0] / sigmas),
      upper: values.map((central, i) => central + deviations[i][1] / sigmas),
    };
  };
  const scales = weightNames.filter((name) =>
    ['MUR', 'MUF'].some((key) => Number(valueIn(name, key) ?? 1) !== 1),
  );
  const members = weightNames.filter((name) => valueIn(name, 'MEMBER') && valueIn(name, 'ERROR'));
  const type = valueIn(members[0] ?? '', 'ERROR') ?? '';
  const rule = members.length > 1 && Object.hasOwn(RULES, type) && RULES[type];
  const level = Number(valueIn(members[0] ?? '', 'CL'));
  const sigmas = type !== 'replicas' && level > 0 && level < 100 ? sigmasOf(level) : 1;
  return [
    ...(scales.length > 0 ? [band('scales', scales, envelope)] : []),
    ...(rule ? [band('parton densities', members, rule, sigmas)] : []),
  ];
}
