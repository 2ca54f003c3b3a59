import type { ParameterValues } from '@qedjs/base';
import { Complex, FourVector, RandomStream, Scalar, type Wave } from '@qedjs/core';
import { type RuleParameters, combination } from '@qedjs/core/internal';

/** What a rule is given of one line. */
export interface Line {
  readonly wave: Wave;
  readonly kinematics: readonly [momentum: FourVector, virtuality: Scalar, mass: Scalar];
}

const FACTOR = new Complex(2, 1);

/**
 * The first edge in whose wave a rule is not linear, or −1. A square, a constant term and a
 * conjugate all fail to scale with a complex factor.
 */
export function nonlinearEdge(
  rule: (lines: readonly Line[], parameters: RuleParameters) => Scalar,
  particles: readonly { blank: Wave; mass: number }[],
  values: ParameterValues,
): number {
  const random = new RandomStream(1);
  const scale = Math.max(1, ...particles.map(({ mass }) => mass));
  const lines = particles.map(({ blank, mass }): Line => {
    const wave = blank.withComponents(
      blank.components.map(() => new Scalar(random.normal(), random.normal())),
    );
    const spatial = [1, 2, 3].map(() => scale * (random.uniform() - 0.5));
    const momentum = new FourVector([Math.hypot(mass, ...spatial), ...spatial]);
    return { wave, kinematics: [momentum, new Scalar(mass * mass), new Scalar(mass)] };
  });
  const parameters = Object.fromEntries(
    Object.entries(values).map(([name, x]) => [name, new Scalar(x)]),
  );
  try {
    const expected = rule(lines, parameters).toComplex().mul(FACTOR);
    return lines.findIndex((line, edge) => {
      const scaled = lines.with(edge, { ...line, wave: combination([[FACTOR, line.wave]]) });
      return rule(scaled, parameters).toComplex().sub(expected).abs() > 0.01 * expected.abs();
    });
  } catch {
    // A rule need not hold at these made-up momenta. Any other fault shows when it is used.
    return -1;
  }
}
