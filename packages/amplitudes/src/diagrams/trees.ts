/** A line of a tree. Its particle flows away from the external legs behind it. */
export interface TreeLine<Particle> {
  /** What it carries. */
  readonly particle: Particle;
  /** Those legs, counted from 0; never the last one, unless the line is that leg. */
  readonly behind: readonly number[];
}

/** A vertex of a tree. */
export interface TreeNode<Particle, Vertex> {
  /** Its entry in the list of vertices. */
  readonly vertex: Vertex;
  /** For each leg of the vertex its line, and whether that flows into the vertex. */
  readonly ends: readonly (readonly [line: TreeLine<Particle>, enters: boolean])[];
}

/** The ways to divide items into non-empty sets. */
function partitions(items: readonly number[]): number[][][] {
  if (items.length === 0) return [[]];
  const [first, ...others] = items;
  return partitions(others).flatMap((sets) => [
    [[first], ...sets],
    ...sets.map((set, k) => sets.with(k, [first, ...set])),
  ]);
}

/** Every tree diagram, once, whose external particles all enter. A vertex is symmetric in like legs. */
export function enumerateTrees<Particle, Vertex>(
  externals: readonly Particle[],
  vertices: readonly Vertex[],
  legsOf: (vertex: Vertex) => readonly Particle[],
  antiparticle: (particle: Particle) => Particle,
): TreeNode<Particle, Vertex>[][] {
  interface Branch {
    readonly line: TreeLine<Particle>;
    readonly nodes: TreeNode<Particle, Vertex>[];
  }
  const lines = externals.map((particle, k) => ({ particle, behind: [k] }));
  const known = new Map<string, Branch[]>(lines.map((line, k) => [`${k}`, [{ line, nodes: [] }]]));

  function join(children: Branch[], vertex: Vertex, behind: number[]): Branch[] {
    const unused = children.map(({ line }) => line);
    const found = legsOf(vertex).map((leg) => {
      const k = unused.findIndex(({ particle }) => particle === leg);
      return k < 0 ? undefined : unused.splice(k, 1)[0];
    });
    if (unused.length > 0) return [];
    const open = legsOf(vertex)[found.indexOf(undefined)];
    const isRoot = behind.length === externals.length - 1;
    if (isRoot && open !== externals[behind.length]) return [];
    const line = isRoot ? lines[behind.length] : { particle: antiparticle(open), behind };
    const ends = found.map((child) => [child ?? line, isRoot || child !== undefined] as const);
    return [{ line, nodes: [...children.flatMap(({ nodes }) => nodes), { vertex, ends }] }];
  }

  function branches(behind: number[]): Branch[] {
    const all =
      known.get(`${behind}`) ??
      partitions(behind).flatMap((sets) => {
        const fitting = vertices.filter((vertex) => legsOf(vertex).length === sets.length + 1);
        if (sets.length === 1 || fitting.length === 0) return [];
        return sets
          .reduce<Branch[][]>(
            (done, set) => done.flatMap((x) => branches(set).map((y) => [...x, y])),
            [[]],
          )
          .flatMap((children) => fitting.flatMap((vertex) => join(children, vertex, behind)));
      });
    known.set(`${behind}`, all);
    return all;
  }

  return branches(lines.slice(1).map((_, k) => k)).map(({ nodes }) => nodes);
}
