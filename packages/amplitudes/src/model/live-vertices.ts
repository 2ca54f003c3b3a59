import { wrongResult } from '@qedjs/base/internal';
import { Complex } from '@qedjs/core';
import { vertexName } from './catalogue.js';
import type { FeynmanModel } from './feynman-model.js';
import type { VertexEntry } from './table.js';

function isLive(vertex: VertexEntry, { parameters }: FeynmanModel): boolean {
  const values = vertex.terms.map(({ coupling }): unknown => coupling(parameters));
  const stray = values.findIndex(
    (value) => !(typeof value === 'number' || value instanceof Complex),
  );
  if (stray < 0)
    return values.some((value) => Complex.from(value as number | Complex).abs2() !== 0);
  throw wrongResult(
    `A coupling of the vertex ${vertexName(vertex)}`,
    'a real or complex number',
    values[stray],
  );
}

const known = new WeakMap<FeynmanModel, readonly VertexEntry[]>();

/** The vertices whose couplings are not all 0. */
export function liveVertices(model: FeynmanModel): readonly VertexEntry[] {
  const live = known.get(model) ?? model.rules.vertices.filter((one) => isLive(one, model));
  known.set(model, live);
  return live;
}
