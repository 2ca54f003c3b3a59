import type {
  AbstractModelDefinition,
  AbstractOutPhaseSpaceLayout,
  AbstractProcessDefinition,
  Cut,
  ObservableCut,
} from '@qedjs/base';
import type { AbstractPhaseSpaceMap } from '@qedjs/core/sampling';
import type { SingleParticleDistribution } from '@qedjs/events';
import type { ColliderSpec } from './collider-spec.js';
import type { LaserSpec } from './laser-spec.js';

/** A list, or one item without brackets. */
export type OneOrMany<T> = T | readonly T[];

/** Values by name. Nested names join with dots, so `{ mass: { Z: '91 GeV' } }` sets `mass.Z`. */
export interface Assignments {
  readonly [name: string]: string | number | Assignments;
}

/** One of the library's declarative cuts as data: its ends are text with their unit, and species are symbols. */
export interface CutSpec extends Pick<ObservableCut, 'particles' | 'legs' | 'between' | 'frame'> {
  /** The name of the observable. */
  readonly on: string;
  /** The lower end, as in `5 GeV`. */
  readonly min?: string;
  /** The upper end. */
  readonly max?: string;
}

/** An axis of a histogram. */
export interface AxisSpec {
  /** What is binned, as in `cosTheta(mu-)` or `mass(e+,e-)`. */
  readonly observable: string;
  /** The number of bins. */
  readonly bins: number;
  /** The lower end, with its unit if it has one. */
  readonly min: string | number;
  /** The upper end, likewise. */
  readonly max: string | number;
  /** The spacing of the bins; `linear` by default. */
  readonly scale?: 'linear' | 'log';
}

/** A histogram of a run's events. Its bins hold pb, or GeV for a decay. */
export interface HistogramSpec {
  /** The first axis. */
  readonly x: AxisSpec;
  /** The second axis of a two-dimensional histogram. */
  readonly y?: AxisSpec;
  /** The title of its pictures; the process by default. */
  readonly title?: string;
  /** Its files, each ending in .svg, .png, .csv or .json. */
  readonly out?: OneOrMany<string>;
}

/** Totals at several values of one setting. Give either `values`, or `from`, `to` and `points`. */
export interface ScanSpec {
  /** `sqrt-s` (the default), `beam1`, `beam2`, a parameter such as `mass.Z`, or a laser's `a0`, `eta` or `chi`. */
  readonly over?: string;
  /** The values, with their units. */
  readonly values?: OneOrMany<string | number>;
  /** The first value. */
  readonly from?: string | number;
  /** The last value. */
  readonly to?: string | number;
  /** The number of values, both ends included. */
  readonly points?: number;
  /** The spacing of the values; `linear` by default. */
  readonly scale?: 'linear' | 'log';
  /** The title of its pictures; the process by default. */
  readonly title?: string;
  /** Its files, each ending in .svg, .png, .csv or .json. */
  readonly out?: OneOrMany<string>;
}

/** Totals at all combinations of the values of several settings. */
export interface GridSpec extends Pick<ScanSpec, 'title' | 'out'> {
  /** The settings, each as in a scan over one. A picture needs just two, and has the first along x. */
  readonly axes: readonly Omit<ScanSpec, 'title' | 'out'>[];
  /** The totals at which the picture has contours, as plain numbers in the result's unit; by default round ones. */
  readonly contours?: OneOrMany<number>;
}

/** The part of a spec that fixes the result, bit for bit. Quantities are text, with their unit. */
export interface PhysicsSpec extends ColliderSpec {
  /** The particles, as in `e+ e- -> mu+ mu-`; the name of a plugin's export; or a process. Several are added. A lone particle stands for all its decays. */
  readonly process: OneOrMany<string> | AbstractProcessDefinition;
  /** Modules with your own processes, particles, models, beams and cuts. */
  readonly plugin?: OneOrMany<string>;
  /** `qed` (the default), `sm`, the name of a plugin's export, a module, or a model. */
  readonly model?: string | AbstractModelDefinition;
  /** Parameters of the model, as in `{ 'mass.Z': '91.2 GeV' }`. A width may be `auto`. */
  readonly set?: Assignments | OneOrMany<string>;
  /** How widths enter amplitudes; `fixed` by default. */
  readonly 'width-scheme'?: 'fixed' | 'complex-mass';
  /** The highest power of each coupling in a diagram, as in `{ QED: 0 }`. */
  readonly 'max-order'?: Assignments | OneOrMany<string>;
  /** Diagrams that exchange these particles are left out. */
  readonly exclude?: OneOrMany<string>;
  /** One state per particle, as in `up x -> all all`; by default all are summed or averaged. */
  readonly spins?: string;
  /** The energy in the centre-of-momentum frame; for a decay, the mass off shell. */
  readonly 'sqrt-s'?: string;
  /** The beam along +z, as in `5 GeV`, `rest`, `gaussian:5GeV,5MeV`, or `NAME:5GeV` for a plugin's beam. */
  readonly beam1?: string | SingleParticleDistribution;
  /** The beam along −z. */
  readonly beam2?: string | SingleParticleDistribution;
  /** Cuts by their flags, as in `{ 'min-pt': '10 GeV' }`, or a list of the library's cuts. */
  readonly cuts?: { readonly [flag: string]: OneOrMany<string | number> } | readonly Cut[];
  /** Further cuts: inequalities, the names of plugins' exports, tables, or the library's cuts. */
  readonly cut?: OneOrMany<string | CutSpec | Cut>;
  /**
   * The frame of the cuts that are given by flags. By default it is `mixed`: energies and angles
   * hold in the centre-of-momentum frame, and the others in the frame of the beams.
   */
  readonly 'cut-frame'?: 'cm' | 'lab' | 'mixed';
  /** Further sampling channels: phase-space maps or out-layouts, or the names of plugins' exports. */
  readonly map?: OneOrMany<string | AbstractPhaseSpaceMap | AbstractOutPhaseSpaceLayout>;
  /** The relative error to reach; 1e-3 by default. */
  readonly precision?: number | string;
  /** The minimum number of points to adapt on, and to measure with. More find narrower peaks. */
  readonly 'min-points'?: number;
  /** The number of points at which the integration gives up; 1e9 by default. */
  readonly 'max-points'?: number;
  /** Fixes the result bit for bit; 1 by default. */
  readonly seed?: number;
  /** Whether a hand-written amplitude is compiled, which may change its last digits; `on` by default. */
  readonly tracing?: 'on' | 'off';
  /** How many unweighted events to make. Without it the run gives the total alone. */
  readonly events?: number;
  /** Which events get sampled helicities. By default, `auto`, those for which that is quick or needed do. */
  readonly helicities?: 'auto' | 'all' | 'none';
  /** Whether events list their resonances, as by default. */
  readonly resonances?: 'on' | 'off';
  /** Whether all events get exactly the same weight, at the price of a lower efficiency. */
  readonly 'equal-weights'?: boolean;
}

/** The part of a spec that says where the work is done and stored. All but `threads` need Node. */
export interface ExecutionSpec {
  /** The event file, whose ending gives the format. */
  readonly out?: string;
  /** Whether to replace files that exist. */
  readonly force?: boolean;
  /** The number of threads in Node; by default all cores, once the run proves long. */
  readonly threads?: number;
  /** The folder in which finished chunks wait for a resume; by default it lies beside `out`. */
  readonly checkpoint?: string;
  /** Does only one part of the run, as in `2/10`. */
  readonly shard?: string;
  /** Whether to submit the work to Slurm. */
  readonly slurm?: boolean;
  /** The size of the job array; 16 by default. */
  readonly 'slurm-tasks'?: number;
  /** Options for sbatch. */
  readonly 'slurm-option'?: OneOrMany<string>;
}

/** A run as data. Its keys are those of a run card, and the flags of the command. */
export interface RunSpec extends PhysicsSpec, LaserSpec, ExecutionSpec {
  /** The version of the format, which may be left out. */
  readonly version?: number;
  /** Histograms of the events. */
  readonly histograms?: OneOrMany<HistogramSpec>;
  /** Makes the run a scan. */
  readonly scan?: ScanSpec | GridSpec;
}
