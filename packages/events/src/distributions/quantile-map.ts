/** The quantiles are tabulated for ln(u/(1 − u)) within ±BULK, which holds 99.9% of a distribution. */
const BULK = 8;
const KNOTS = 128;
const STEP = (2 * BULK) / KNOTS;
/** Beyond the bulk, the map gains a factor e in speed over this distance in ln(u/(1 − u)). */
const TAIL = 1.5;
const CELLS = 4000;

/**
 * A rising map from the unit interval onto all real numbers y. It follows the quantiles of a density,
 * so that density × `slope` is close to 1, but its tails are much heavier. The far tail of the density,
 * which decides a total near threshold, then lies where the integrator can still adapt to it.
 */
export class QuantileMap {
  /** dy/du at the point of the latest call. */
  slope = NaN;

  private readonly knots = new Float64Array(KNOTS + 1);

  /** The density need not be normalised, and nearly all of it lies between the two ends. */
  constructor(density: (y: number) => number, from: number, to: number) {
    const width = (to - from) / CELLS;
    const cells = new Float64Array(CELLS).map((_, i) => density(from + (i + 0.5) * width));
    const total = cells.reduce((a, b) => a + b);
    for (let k = 0, cell = 0, below = 0; k <= KNOTS; k++) {
      const wanted = total / (1 + Math.exp(BULK - k * STEP));
      while (below + cells[cell] < wanted) below += cells[cell++];
      this.knots[k] = from + (cell + (wanted - below) / cells[cell]) * width;
    }
  }

  /** The y of a coordinate u. */
  place(u: number): number {
    const { knots } = this;
    const logit = Math.log(u / (1 - u));
    const beyond = Math.abs(logit) > BULK ? TAIL * Math.sinh((Math.abs(logit) - BULK) / TAIL) : 0;
    const position = ((beyond > 0 ? Math.sign(logit) * (BULK + beyond) : logit) + BULK) / STEP;
    const k = Math.max(0, Math.min(KNOTS - 1, Math.floor(position)));
    this.setSlope(k, beyond, u * (1 - u));
    return knots[k] + (position - k) * (knots[k + 1] - knots[k]);
  }

  /** The coordinate u of a y. */
  locate(y: number): number {
    const { knots } = this;
    let k = 0;
    for (let half = KNOTS / 2; half >= 1; half /= 2) if (knots[k + half] <= y) k += half;
    const stretched = (k + (y - knots[k]) / (knots[k + 1] - knots[k])) * STEP - BULK;
    const beyond = Math.max(0, Math.abs(stretched) - BULK);
    const logit =
      beyond > 0 ? Math.sign(stretched) * (BULK + TAIL * Math.asinh(beyond / TAIL)) : stretched;
    const odds = Math.exp(logit);
    this.setSlope(k, beyond, odds / (1 + odds) ** 2);
    return odds / (1 + odds);
  }

  private setSlope(k: number, beyond: number, uTimesRest: number): void {
    const stretch = Math.sqrt(1 + (beyond / TAIL) ** 2);
    this.slope = ((this.knots[k + 1] - this.knots[k]) * stretch) / (STEP * uTimesRest);
  }
}
