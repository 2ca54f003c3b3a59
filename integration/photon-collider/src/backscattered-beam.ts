import { implement } from '@qedjs/base';
import { electron, photon } from '@qedjs/core';
import { AbstractBeam } from '@qedjs/core/sampling';

/** Laser photons that an unpolarised electron beam has scattered back, one for each electron. */
export class BackscatteredBeam extends AbstractBeam {
  constructor(
    /** 4Eω/m², for the energies of the electron and the laser. Above 4.8 the photons make pairs. */
    readonly x = 4.8,
  ) {
    super();
  }

  /** The largest fraction of the electron's energy that a photon takes. */
  get edge(): number {
    return this.x / (1 + this.x);
  }

  /** The normalised density of that fraction y, from the Klein–Nishina formula. */
  spectrum(y: number): number {
    const { x } = this;
    const r = y / (x * (1 - y));
    const total = (1 - 4 / x - 8 / x ** 2) * Math.log1p(x) + 1 / 2 + 8 / x - 1 / (2 * (1 + x) ** 2);
    return (1 / (1 - y) + 1 - y - 4 * r * (1 - r)) / total;
  }
}

implement(AbstractBeam, BackscatteredBeam, {
  beamSpecies: () => electron,
  beamPartons: () => [photon],
  beamMap(beam, { momentum }) {
    const [highest, sign] = [beam.edge * momentum.E, Math.sign(momentum.pz)];
    return {
      dimension: 1,
      energyAxes: [0],
      isAlongZ: true,
      place(u, p) {
        p[0] = u[0] * highest;
        p[1] = p[2] = 0;
        p[3] = sign * p[0];
        return beam.edge * beam.spectrum(beam.edge * u[0]);
      },
      locate(u, _axis, size) {
        u[0] = size / highest;
        return size < highest ? 1 / highest : 0;
      },
    };
  },
});
