import {
  type AbstractModelDefinition,
  type AbstractParticleType,
  particleSymbol,
  Printable,
} from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import type { Current } from '../currents/current.js';
import { catalogueOf } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import { feynmanModelOf } from '../model/feynman-rules.js';
import type { FeynmanGraph } from './graph.js';
import { Topology, type TopologyEdge } from './topology.js';
import { type VertexChoice, Wiring } from './wiring.js';

/** What a `Diagram` is made of. */
export interface DiagramDescription {
  /** Its name in tables and drawings. By default it tells of its internal lines, as in `s(gamma)`. */
  readonly name?: string;
  /** One of `topologies`, or your own, which may be given as its edges. */
  readonly topology: Topology | readonly TopologyEdge[];
  /** The model whose vertices it uses. */
  readonly model: FeynmanModel;
  /** The particles at i0, i1, …. */
  readonly incoming: readonly AbstractParticleType[];
  /** The particle that flows along each internal edge, in the order of the edges. */
  readonly virtual?: readonly AbstractParticleType[];
  /** The particles at o0, o1, …. */
  readonly outgoing: readonly AbstractParticleType[];
}

/** A `DiagramDescription` in any model that has `feynmanRules`. */
export interface DiagramInModel extends Omit<DiagramDescription, 'model'> {
  /** The model whose vertices it uses. */
  readonly model: AbstractModelDefinition;
}

/** An internal line of a `Diagram`. */
export interface DiagramPropagator {
  /** The particle that flows along the edge. */
  readonly species: AbstractParticleType;
  /** The external particles on its side without particle 1, numbered from 1, incoming first. */
  readonly legs: readonly number[];
  /** Whether all incoming particles are on one side of it, as in an s channel. */
  readonly isTimelike: boolean;
}

/** One tree diagram. A `DiagramProcess` sums some, and `generateDiagrams` finds all of a process. */
export class Diagram extends Printable implements DiagramDescription {
  /** Its name in tables and drawings. */
  readonly name: string;
  /** Its nodes and edges. */
  readonly topology: Topology;
  /** The model whose vertices it uses. */
  readonly model: FeynmanModel;
  /** The particles at i0, i1, …. */
  readonly incoming: readonly AbstractParticleType[];
  /** The particle on each internal edge. */
  readonly virtual: readonly AbstractParticleType[];
  /** The particles at o0, o1, …. */
  readonly outgoing: readonly AbstractParticleType[];
  /** Its internal lines, in the order of `virtual`. */
  readonly propagators: readonly DiagramPropagator[];
  /** The power of each named coupling. */
  readonly orders: Readonly<Record<string, number>>;
  /** @internal The diagram as a `TreeAmplitude` takes it. */
  readonly current: Current;
  readonly #wiring: Wiring;

  /** @throws InvalidInputError that names the node for which the model has no vertex. */
  constructor(description: DiagramInModel);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  constructor(description: DiagramInModel, chosen: VertexChoice);
  constructor(description: DiagramInModel, chosen?: VertexChoice) {
    super();
    const { name, topology, model, incoming, virtual = [], outgoing } = description;
    const subject = name === undefined ? 'A diagram' : `The diagram "${name}"`;
    const keys = ['name', 'topology', 'model', 'incoming', 'virtual', 'outgoing'];
    // A spread diagram brings what was derived from it.
    if (!('propagators' in description)) refuseUnknownKeys(description, keys, subject);
    this.model = feynmanModelOf(model);
    this.topology = topology instanceof Topology ? topology : new Topology(topology);
    const species = { incoming, virtual, outgoing };
    this.#wiring = new Wiring(
      this.topology,
      species,
      catalogueOf(this.model.rules),
      subject,
      chosen,
    );
    [this.incoming, this.virtual, this.outgoing] = [[...incoming], [...virtual], [...outgoing]];
    this.propagators = this.topology.internalEdges.map((edge, k) => {
      const legs = this.#wiring.legsBeyond(edge).map((leg) => leg + 1);
      return { species: virtual[k], legs, isTimelike: legs[0] > incoming.length };
    });
    this.name = name ?? this.defaultName();
    this.orders = this.#wiring.orders();
    this.current = this.#wiring.current();
  }

  /** What `drawDiagrams` and `tikzDiagrams` show. */
  get graph(): FeynmanGraph {
    const lines = this.topology.edges.map((edge) => {
      const { species, entry, colours, isFermion, isAnti, anti } = this.#wiring.particleOn(edge);
      const { spin } = entry.field;
      const isExchanged =
        this.propagators[this.topology.internalEdges.indexOf(edge)]?.isTimelike === false;
      const hasArrow = isFermion || (spin === 0 && anti.species !== species);
      // An exchanged particle has no direction in time: its arrow says which way it goes, if anything.
      const symbol = particleSymbol(isExchanged ? entry.species : species);
      return {
        from: edge[0],
        to: edge[1],
        label: isExchanged && !hasArrow ? symbol.replace(/(?<=.)[+-]+$/, '') : symbol,
        spin,
        coloured: colours > 1,
        arrow: hasArrow ? (isAnti ? ('backward' as const) : ('forward' as const)) : undefined,
      };
    });
    return { title: this.name, lines };
  }

  /** Its name. */
  override toString(): string {
    return this.name;
  }

  private defaultName(): string {
    const is2to2 = this.incoming.length === 2 && this.outgoing.length === 2;
    const lines = this.propagators.map(({ species, legs, isTimelike }, k) => {
      const { isFermion, entry } = this.#wiring.particleOn(this.topology.internalEdges[k]);
      const symbol = particleSymbol(isFermion && !isTimelike ? entry.species : species);
      if (!is2to2) return `${symbol}(${legs})`;
      return `${legs[0] === 3 ? 's' : legs[1] === 4 ? 't' : 'u'}(${symbol})`;
    });
    return lines.join(' ') || 'contact';
  }
}
