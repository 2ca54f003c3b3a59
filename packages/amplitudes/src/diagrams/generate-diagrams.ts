import {
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  incomingParticles,
  InvalidInputError,
  outgoingParticles,
  processString,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import {
  childrenOf,
  countDiagrams,
  type Current,
  singleDiagrams,
  membersOf,
} from '../currents/current.js';
import { treeCurrent } from '../currents/process-current.js';
import { catalogueOf } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import { feynmanModelOf } from '../model/feynman-rules.js';
import type { VertexEntry } from '../model/table.js';
import { Diagram } from './diagram.js';
import type { TopologyEdge } from './topology.js';

const MAX_DIAGRAMS = 20_000;

/** The diagram of a current with one branch at every level. Its edges point away from i0. */
function diagramOf(
  root: Current,
  process: AbstractProcessDefinition,
  model: FeynmanModel,
): Diagram {
  const [incoming, outgoing] = [incomingParticles(process), outgoingParticles(process)];
  const allLegs = 2 ** (incoming.length + outgoing.length) - 1;
  const chosen = new Map<string, VertexEntry>();
  const external: TopologyEdge[] = [];
  const internal: { edge: TopologyEdge; species: Current['species']; beyond: number[] }[] = [];
  const attach = (legs: number, node: string): void => {
    const [leg] = membersOf(legs);
    external[leg] = leg < incoming.length ? [`i${leg}`, node] : [node, `o${leg - incoming.length}`];
  };
  const visit = ({ branches: [branch] }: Current): string => {
    const node = `v${chosen.size}`;
    chosen.set(node, branch.vertex);
    for (const child of childrenOf(branch)) {
      const { species, legs, branches } = child;
      if (branches.length === 0) attach(legs, node);
      else if (legs & 1)
        internal.push({ edge: [visit(child), node], species, beyond: membersOf(allLegs - legs) });
      else {
        const { anti } = catalogueOf(model.rules).get(species);
        internal.push({
          edge: [node, visit(child)],
          species: anti.species,
          beyond: membersOf(legs),
        });
      }
    }
    return node;
  };
  attach(allLegs - root.legs, visit(root));
  internal.sort((a, b) => b.beyond.length - a.beyond.length || a.beyond[0] - b.beyond[0]);
  const topology = [...external, ...internal.map(({ edge }) => edge)];
  const virtual = internal.map(({ species }) => species);
  return new Diagram({ topology, model, incoming, virtual, outgoing }, chosen);
}

/** s channels come before t and u channels, and contact terms last. */
function sortKey({ propagators }: Diagram): string {
  const exchanged = propagators.filter(({ isTimelike }) => !isTimelike).length;
  const lines = propagators.map(({ legs }) => legs.map((leg) => (20 - leg).toString(36)).join(''));
  return [(20 - propagators.length).toString(36), exchanged.toString(36), ...lines].join(' ');
}

/** All tree diagrams of a process that the model's restrictions allow, in a fixed order. */
export function generateDiagrams(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
): Diagram[] {
  refuseSurplus(
    'generateDiagrams',
    arguments,
    2,
    'To leave out diagrams, call model.restrictedTo first.',
  );
  const engine = feynmanModelOf(model);
  const current = treeCurrent(process, engine);
  const count = countDiagrams(current);
  if (count > MAX_DIAGRAMS) {
    throw new InvalidInputError(
      `${processString(process)} has ${count} diagrams, and at most ${MAX_DIAGRAMS} can be listed. ` +
        'Restrict the coupling orders, or exclude particles.',
    );
  }
  return [...singleDiagrams(current)]
    .map((one) => diagramOf(one, process, engine))
    .map((diagram) => ({ diagram, key: sortKey(diagram) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ diagram }) => diagram);
}
