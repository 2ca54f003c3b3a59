/** The keys of a run in a laser, which are the flags of `qed rate`. Its process is `emission` or `pair`. */
export interface LaserSpec {
  /** The polarisation of the laser. */
  readonly polarization?: 'circular' | 'linear';
  /** The peak of eA/m. */
  readonly a0?: number;
  /** In place of `a0`: the peak intensity, as in `1e19 W/cm2`. */
  readonly intensity?: string;
  /** The wavelength, as in `800 nm`. */
  readonly wavelength?: string;
  /** The angle by which the collision misses head-on, as in `17 deg`. */
  readonly angle?: string;
  /** In place of `wavelength` and `angle`: E,PX,PY,PZ of a laser photon, each with its unit. */
  readonly 'wave-vector'?: string;
  /** `cos2`, `gauss` or a plugin's pulse; by default the wave is endless. */
  readonly pulse?: string;
  /** The length of the pulse in radians of phase. */
  readonly 'pulse-length'?: number;
  /** In place of `pulse-length`: the full width at half maximum of the intensity, as in `30 fs`. */
  readonly duration?: string;
  /** k·p/m² of the electron or photon. */
  readonly eta?: number;
  /** In place of `eta`: the quantum parameter χ = a0 η. */
  readonly chi?: number;
  /** In place of `eta`: the beam along +z, as for `beam1`. */
  readonly beam?: string;
  /** Volkov integrals, or the locally monochromatic approximation; by default exact where possible. */
  readonly method?: 'exact' | 'lma';
  /** The relative accuracy of the quadratures. With it, `precision` is that of the sampling alone. */
  readonly tolerance?: number;
  /** Lists and draws so many open harmonics. */
  readonly harmonics?: number;
  /** The file for dP/ds, ending in .svg, .png or .csv. */
  readonly spectrum?: string;
}
