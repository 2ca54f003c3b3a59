/** A pole that touches an end is taken to lie this far beyond it, to keep the map finite. */
const NOMINAL_GAP = 1e-12;
/** The width given to a pole inside the interval that has none. */
const NOMINAL_WIDTH = 0.01;

/**
 * A map x → y of the unit interval that crowds points at poles. Without any it is the identity.
 * It keeps y and 1 − y apart, so that both ends keep their digits.
 *
 * - Poles beyond the ends, at −1/k₀ and 1 + 1/k₁, give the density 1/((1 + k₀y)(1 + k₁(1 − y))).
 * - A pole between the ends gives a Breit–Wigner density, and overrides the others.
 */
export class PeakMap {
  /** The result of `forward`. */
  y = 0.5;
  /** 1 − y. */
  rest = 0.5;
  /** The result of `inverse`. */
  x = 0.5;

  private k0 = 0.5;
  private k1 = 0.5;
  private centre = 0.5;
  private width = 0.5;
  /** The latest span of `forward` and its logarithm, which two particles at a fixed energy never change. */
  private span = 0.5;
  private logSpan = Math.log1p(0.5);

  clear(): void {
    this.k0 = this.k1 = this.width = 0;
  }

  /** Adds a pole that lies `gap` beyond the lower or upper end; a negative gap points inward. */
  addPole(gap: number, width: number, upper: boolean): void {
    if (gap < -1) {
      gap = -1 - gap;
      upper = !upper;
    }
    if (width > 0 ? gap < width && width < 1 : gap < -1e-9) {
      this.centre = upper ? 1 + gap : -gap;
      this.width = width || NOMINAL_WIDTH;
      return;
    }
    const distance = width > 0 ? Math.sqrt(gap * gap + width * width) : gap;
    const k = 1 / (distance > 0 ? distance : NOMINAL_GAP);
    if (!(k > 1e-3)) return;
    if (upper) this.k1 = Math.max(this.k1, k);
    else this.k0 = Math.max(this.k0, k);
  }

  forward(x: number): void {
    const { k0, k1, centre, width } = this;
    const span = k0 + k1 + k0 * k1;
    if (width > 0) {
      const from = Math.atan(-centre / width);
      const angle = from + x * (Math.atan((1 - centre) / width) - from);
      this.y = Math.min(1, Math.max(0, centre + width * Math.tan(angle)));
      this.rest = 1 - this.y;
    } else if (span > 0) {
      if (span !== this.span) this.logSpan = Math.log1p((this.span = span));
      const grown = Math.min(span, Math.expm1(x * this.logSpan));
      this.y = (grown * (1 + k1)) / (span + grown * k1);
      this.rest = (span - grown) / (span + grown * k1);
    } else {
      this.y = x;
      this.rest = 1 - x;
    }
  }

  /** Sets `x` from y and 1 − y, and returns the density dx/dy. */
  inverse(y: number, rest: number): number {
    const { k0, k1, centre, width } = this;
    const span = k0 + k1 + k0 * k1;
    y = Math.max(0, y);
    rest = Math.max(0, rest);
    if (width > 0) {
      const from = Math.atan(-centre / width);
      const range = Math.atan((1 - centre) / width) - from;
      const tangent = (y - centre) / width;
      this.x = (Math.atan(tangent) - from) / range;
      return 1 / (range * width * (1 + tangent * tangent));
    }
    if (span > 0) {
      const range = span === this.span ? this.logSpan : Math.log1p(span);
      this.x = Math.log1p((y * span) / (1 + k1 * rest)) / range;
      return span / (range * (1 + k0 * y) * (1 + k1 * rest));
    }
    this.x = y;
    return 1;
  }
}
