import {
  type AbstractModelDefinition,
  type AbstractParticleType,
  type AbstractProcessDefinition,
  type ChannelPropagator,
  type ColourFlow,
  getT,
  getX,
  getY,
  getZ,
  incomingSpinPols,
  InvalidInputError,
  type LorentzVectorLike,
  outgoingSpinPols,
  type PhaseSpaceChannel,
  processString,
} from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { Complex } from '@qedjs/core';
import {
  type Kernel,
  type KernelPath,
  memoized,
  productsOf,
  type StateBasis,
} from '@qedjs/core/internal';
import { type ColourLines, numberLines } from './colour/colour-lines.js';
import { channelsOf } from './currents/channels.js';
import { type Current, currentsIn } from './currents/current.js';
import { type Leg, legsOf } from './currents/legs.js';
import { treeCurrent } from './currents/process-current.js';
import { structureOf } from './currents/signature.js';
import { checkEnds, coherentSum } from './diagrams/coherent-sum.js';
import type { Diagram } from './diagrams/diagram.js';
import { buildKernel, type KernelResult } from './kernel/build-kernel.js';
import type { Variation } from './kernel/constants.js';
import { colourFlowPlan, fullColourPlan, hasColour, type Plan } from './kernel/plans.js';
import { checkSize } from './kernel/size-limit.js';
import { selectSpins, type SpinSelection } from './kernel/spin-selection.js';
import { type Catalogue, catalogueOf } from './model/catalogue.js';
import { forExternal } from './model/complex-masses.js';
import type { FeynmanModel } from './model/feynman-model.js';
import { feynmanModelOf } from './model/feynman-rules.js';

/** How a `TreeAmplitude` is computed. */
export interface TreeAmplitudeOptions {
  /** `numbers` runs the rules as they are written. By default they are compiled if they can be. */
  readonly path?: KernelPath;
  /** The diagrams to sum, which have the particles of the process in its order. By default all. */
  readonly diagrams?: readonly Diagram[];
}

/** What all parameter values share, so that a scan plans and compiles once. */
interface Plans {
  readonly catalogue: Catalogue;
  readonly legs: string;
  full?: Plan;
  flows?: { readonly plan?: Plan<ColourLines> };
}

const plansByCurrent = new WeakMap<Current, Plans>();

/** The tree-level amplitude of a process in a model. Each kernel is compiled at its first use. */
export class TreeAmplitude {
  /** The rules and parameters. In the complex-mass scheme, its external particles have no width. */
  readonly model: FeynmanModel;
  /** @internal Its diagrams, as the current of all particles but one. */
  readonly current: Current;
  private readonly legs: readonly Leg[];
  private readonly path: KernelPath;
  private readonly plans: Plans;
  private summed?: Kernel;
  private packed?: Float64Array;
  private flows?: (momenta: readonly LorentzVectorLike[]) => ColourFlow[];
  private readonly lists = memoized((basis?: StateBasis) => this.build('amplitudes', basis));

  constructor(
    /** The particles and their spin settings. */
    readonly process: AbstractProcessDefinition,
    model: AbstractModelDefinition,
    { path = 'simd', diagrams }: TreeAmplitudeOptions = {},
  ) {
    refuseUnknownKeys(arguments[2], ['path', 'diagrams'], 'A tree amplitude');
    const engine = feynmanModelOf(model);
    if (path !== 'simd' && path !== 'numbers')
      throw new InvalidInputError(`The path of a kernel is 'simd' or 'numbers', not '${path}'.`);
    this.legs = legsOf(process, engine);
    this.model = forExternal(
      engine,
      this.legs.map(({ particle }) => particle.entry),
    );
    this.current = diagrams ? coherentSum(diagrams) : treeCurrent(process, this.model);
    if (diagrams) checkEnds(diagrams[0], process);
    this.path = path;
    const catalogue = catalogueOf(this.model.rules);
    const legs = this.legs.map(({ particle, incoming }) => `${particle.id} ${incoming}`).join();
    const known = plansByCurrent.get(this.current);
    this.plans =
      known?.catalogue === catalogue && known.legs === legs ? known : { catalogue, legs };
    plansByCurrent.set(this.current, this.plans);
  }

  /** Σ|M|² over colours and the process's spin combinations, for many points at a time. */
  get kernel(): Kernel {
    return (this.summed ??= this.build('sum', 'any'));
  }

  /**
   * A text that two amplitudes of one model share only if they are the same function of the momenta,
   * as those of u u~ → g g and d d~ → g g are. It means nothing outside of the running program.
   */
  get signature(): string {
    const spins = [...incomingSpinPols(this.process), ...outgoingSpinPols(this.process)];
    return `${structureOf(this.current, this.legs, this.model)} ${spins}`;
  }

  /** Σ|M|² at one point. The momenta are in electron masses, incoming first. */
  squared(momenta: readonly LorentzVectorLike[]): number {
    return this.atPoint(this.kernel, momenta)[0];
  }

  /** M for each spin combination, in the order of `spinPolsIter`. */
  amplitudes(momenta: readonly LorentzVectorLike[]): Complex[] {
    return this.list(momenta);
  }

  /** The same, but each summed particle runs through its helicities, from the highest down. */
  helicityAmplitudes(momenta: readonly LorentzVectorLike[]): Complex[] {
    return this.list(momenta, 'helicity');
  }

  /** @internal Its `kernel` with a variation of the rules, or with the spin settings of another process. */
  varied(variation: Variation, process = this.process): Kernel {
    const spins = selectSpins(process, this.model, this.legs, 'any');
    return buildKernel(this.fullPlan(), this.model, spins, 'sum', this.path, variation);
  }

  /** @internal Σ|M|² of each spin combination, in which a summed particle runs through its helicities. */
  helicityKernel(): Kernel {
    return this.build('combinations', 'helicity');
  }

  /** @internal Its `kernel` with a factor on each of some s-channel lines, given after the momenta of a point. */
  withFactors(lines: readonly ChannelPropagator[]): Kernel {
    const weightedLines = lines.map((line) => ({
      particle: this.plans.catalogue.get(line.species as AbstractParticleType),
      products: productsOf(line, this.legs.length),
    }));
    return this.varied({ weightedLines });
  }

  /** @internal The propagators of each diagram. */
  channels(): PhaseSpaceChannel[] {
    return channelsOf(this.current, this.legs, this.model);
  }

  /** The flows at leading colour, with the square of each one's amplitude; none without colour. */
  colourFlows(momenta: readonly LorentzVectorLike[]): ColourFlow[] {
    return (this.flows ??= this.flowFunction())(momenta);
  }

  /** The spin combinations. A process that is too large even without colour is refused here, at once. */
  private spins(summedBasis?: StateBasis): SpinSelection {
    const selection = selectSpins(this.process, this.model, this.legs, summedBasis);
    checkSize(
      currentsIn(this.current).map(({ legs, branches }) => [legs, branches.length]),
      selection,
    );
    return selection;
  }

  private build(result: KernelResult, summedBasis?: StateBasis): Kernel {
    const spins = this.spins(summedBasis);
    return buildKernel(this.fullPlan(), this.model, spins, result, this.path);
  }

  private fullPlan(): Plan {
    return (this.plans.full ??= fullColourPlan(this.current, this.legs, this.plans.catalogue));
  }

  private list(momenta: readonly LorentzVectorLike[], basis?: StateBasis): Complex[] {
    if (hasColour(this.legs)) {
      throw new InvalidInputError(
        `${processString(this.process)} has colour, so a spin combination has no single amplitude; ` +
          'use squaredMatrixElement, with fixed spins if need be.',
      );
    }
    const parts = this.atPoint(this.lists(basis), momenta);
    return Array.from(
      { length: parts.length / 2 },
      (_, i) => new Complex(parts[2 * i], parts[2 * i + 1]),
    );
  }

  private flowFunction(): (momenta: readonly LorentzVectorLike[]) => ColourFlow[] {
    if (!hasColour(this.legs)) return () => [];
    const spins = this.spins('any');
    const { plan } = (this.plans.flows ??= {
      plan: colourFlowPlan(this.current, this.legs, this.plans.catalogue),
    });
    if (plan === undefined) return () => [];
    const kernel = buildKernel(plan, this.model, spins, 'squares', this.path);
    const incoming = this.legs.map((leg) => leg.incoming);
    const flows = plan.recursion.colours.map((lines) =>
      numberLines(lines, plan.recursion.root, incoming),
    );
    return (momenta) => {
      const weights = this.atPoint(kernel, momenta);
      return flows
        .map((lines, i) => ({ weight: weights[i], lines }))
        .filter(({ weight }) => weight !== 0);
    };
  }

  private atPoint(kernel: Kernel, momenta: readonly LorentzVectorLike[]): Float64Array {
    if (momenta.length !== this.legs.length) {
      throw new InvalidInputError(
        `${processString(this.process)} needs ${this.legs.length} momenta, incoming first; got ${momenta.length}.`,
      );
    }
    // V8 allocates a typed array of more than 64 bytes slowly, so the momenta reuse theirs.
    const packed = (this.packed ??= new Float64Array(4 * momenta.length));
    const results = new Float64Array(kernel.resultsPerPoint);
    momenta.forEach((p, leg) => {
      packed[4 * leg] = getT(p);
      packed[4 * leg + 1] = getX(p);
      packed[4 * leg + 2] = getY(p);
      packed[4 * leg + 3] = getZ(p);
    });
    kernel.evaluate(packed, results, 1);
    return results;
  }
}
