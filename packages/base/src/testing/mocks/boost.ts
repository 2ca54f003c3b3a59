import { implement } from '../../interfaces/implement.js';
import {
  AbstractCoordinateTransformation,
  AbstractLorentzBoost,
} from '../../transformations/coordinate-transformation.js';
import { rounded } from '../wording.js';

/** The boost into a frame that moves with γβ⃗ = (x, y, z). */
export class MockBoost extends AbstractLorentzBoost {
  constructor(
    /** γβ along x. */
    readonly x: number,
    /** γβ along y. */
    readonly y: number,
    /** γβ along z. */
    readonly z: number,
  ) {
    super();
  }

  override toString(): string {
    return `MockBoost(${[this.x, this.y, this.z].map((u) => rounded(u)).join(', ')})`;
  }
}

implement(AbstractCoordinateTransformation, MockBoost, {
  transform({ x, y, z }, p) {
    const gamma = Math.hypot(1, x, y, z);
    const along = x * p.px + y * p.py + z * p.pz;
    const shift = along / (1 + gamma) - p.E;
    return p.with(gamma * p.E - along, p.px + shift * x, p.py + shift * y, p.pz + shift * z);
  },
  inv: ({ x, y, z }) => new MockBoost(-x, -y, -z),
});
