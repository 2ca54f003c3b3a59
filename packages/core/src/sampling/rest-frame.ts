/**
 * The rest frame of a momentum P, reached by a pure boost and then turned so that its z axis lies
 * along a chosen direction. Momenta are [E, px, py, pz] at an offset in an array.
 */
export class RestFrame {
  /** The three-momentum that `observe` found. */
  x = 0.5;
  y = 0.5;
  z = 0.5;

  private E = 1.5;
  private px = 0.5;
  private py = 0.5;
  private pz = 0.5;
  private mass = 1.5;
  private cosTheta = 0.5;
  private sinTheta = 0.5;
  private cosPhi = 0.5;
  private sinPhi = 0.5;

  /** Becomes the frame of a momentum of this mass, with the z axis unturned. */
  follow(momenta: Float64Array, at: number, mass: number): void {
    this.E = momenta[at];
    this.px = momenta[at + 1];
    this.py = momenta[at + 2];
    this.pz = momenta[at + 3];
    this.mass = mass;
    this.cosTheta = this.cosPhi = 1;
    this.sinTheta = this.sinPhi = 0;
  }

  /** Turns the z axis to a direction; the y axis is then normal to it and to the old z axis. */
  align(x: number, y: number, z: number): void {
    const transverse = Math.sqrt(x * x + y * y);
    const length = Math.sqrt(x * x + y * y + z * z);
    this.cosTheta = length > 0 ? z / length : 1;
    this.sinTheta = length > 0 ? transverse / length : 0;
    this.cosPhi = transverse > 0 ? x / transverse : 1;
    this.sinPhi = transverse > 0 ? y / transverse : 0;
  }

  /** Writes the outside momentum of a particle that has the three-momentum (x, y, z) in here. */
  emit(x: number, y: number, z: number, mass2: number, momenta: Float64Array, at: number): void {
    const { E, px, py, pz, mass } = this;
    const energy = Math.sqrt(mass2 + x * x + y * y + z * z);
    const radial = this.cosTheta * x + this.sinTheta * z;
    let kx = this.cosPhi * radial - this.sinPhi * y;
    let ky = this.sinPhi * radial + this.cosPhi * y;
    let kz = this.cosTheta * z - this.sinTheta * x;
    const drag = (energy + (px * kx + py * ky + pz * kz) / (E + mass)) / mass;
    kx += drag * px;
    ky += drag * py;
    kz += drag * pz;
    momenta[at] = Math.sqrt(mass2 + kx * kx + ky * ky + kz * kz);
    momenta[at + 1] = kx;
    momenta[at + 2] = ky;
    momenta[at + 3] = kz;
  }

  /** The inverse of `emit`. Given the particle's energy in here, a strong boost loses no digits. */
  observe(momenta: Float64Array, at: number, energy: number): void {
    const drag = (momenta[at] + energy) / (this.E + this.mass);
    const kx = momenta[at + 1] - drag * this.px;
    const ky = momenta[at + 2] - drag * this.py;
    const kz = momenta[at + 3] - drag * this.pz;
    const radial = this.cosPhi * kx + this.sinPhi * ky;
    this.x = this.cosTheta * radial - this.sinTheta * kz;
    this.y = this.cosPhi * ky - this.sinPhi * kx;
    this.z = this.sinTheta * radial + this.cosTheta * kz;
  }
}

/** p·k of two on-shell momenta, as a sum of positive terms that keeps its digits at small angles. */
export function onShellDot(
  momenta: Float64Array,
  p: number,
  k: number,
  pMass2: number,
  kMass2: number,
): number {
  const px = momenta[p + 1],
    py = momenta[p + 2],
    pz = momenta[p + 3];
  const kx = momenta[k + 1],
    ky = momenta[k + 2],
    kz = momenta[k + 3];
  const energies = momenta[p] * momenta[k];
  const along = px * kx + py * ky + pz * kz;
  if (along <= 0) return energies - along;
  const cross2 = (py * kz - pz * ky) ** 2 + (pz * kx - px * kz) ** 2 + (px * ky - py * kx) ** 2;
  const massive = pMass2 * momenta[k] ** 2 + kMass2 * (px * px + py * py + pz * pz);
  return (massive + cross2) / (energies + along);
}
