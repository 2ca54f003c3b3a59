// V8 keeps type feedback per source text, so closures over one body share it and turn slow.
// Each generic function therefore gets generated code of its own: a stub, and once it is hot, a
// chain of class comparisons that the optimiser inlines. No user's text enters that code.
import { type CallCache, decide, type Decision } from './call-cache.js';
import { Nothing } from './classes.js';
import type { Implementation } from './method.js';

const NAMES = ['a', 'b', 'c', 'd', 'e'];
const CALLS_BEFORE_COMPILING = 50;
const MAX_COMPILED_COMBINATIONS = 64;

type Chain = (count: number, ...args: unknown[]) => unknown;

let serial = 0;
let mayGenerate = true;

/** Runs `body` with the bindings in scope; undefined where a policy forbids generated code. */
function generate<T>(bindings: Record<string, unknown>, body: string): T | undefined {
  if (!mayGenerate) return undefined;
  try {
    const source = `'use strict'; /* ${serial++} */ ${body}`;
    return new Function(...Object.keys(bindings), source)(...Object.values(bindings));
  } catch {
    mayGenerate = false;
    return undefined;
  }
}

/** Generated code that runs the method at the end of `node`, for the calls that reach it. */
function compileNode(
  node: Decision | Implementation,
  args: string[],
  depth: number,
  miss: Chain,
): unknown {
  if (typeof node === 'function') return node;
  const otherwise = `miss(${args.length}, ${args})`;
  if (depth === args.length) {
    // The rest of the tree reads type parameters.
    const body = `const f = decide(node, [${args}]); return f ? f(${args}) : ${otherwise};`;
    return generate({ node, decide, miss }, `return (${args}) => { ${body} };`);
  }
  // One small function per node: V8 inlines those, where it would not inline one large one.
  const bindings: Record<string, unknown> = { miss, Nothing };
  const cases = [...node.branches].map(([type, next], i) => {
    bindings[`type${i}`] = type;
    bindings[`next${i}`] = compileNode(next, args, depth + 1, miss);
    return `if (type === type${i}) return next${i}(${args});`;
  });
  // A try is free, while a test for null is not. So the test is added only once a null was passed.
  const read = node.branches.has(Nothing)
    ? `const type = ${args[depth]} == null ? Nothing : ${args[depth]}.constructor;`
    : `let type; try { type = ${args[depth]}.constructor; } catch {}`;
  const body = `${read} ${cases.join(' ')} return ${otherwise};`;
  return generate(bindings, `return (${args}) => { ${body} };`);
}

function compileChain(cache: CallCache, miss: Chain): Chain | undefined {
  const bindings: Record<string, unknown> = { miss };
  const cases = cache.trees.slice(0, NAMES.length + 1).map((tree, n) => {
    const args = NAMES.slice(0, n);
    bindings[`tree${n}`] = compileNode(tree, args, 0, miss);
    return `if (n === ${n}) return tree${n}(${args});`;
  });
  const body = `${cases.join(' ')} return miss(n, ${NAMES});`;
  return generate(bindings, `return (n, ${NAMES}) => { ${body} };`);
}

/** A function that does what `call` does, and skips it for combinations that the cache holds. */
export function accelerate(cache: CallCache, call: Implementation): Implementation {
  // V8 treats a prototype's method as a constant, and so inlines each new chain. Assigned to a
  // variable or a field, the second chain would end inlining for good.
  const current = {};
  const use = (chain: Chain): void => Object.setPrototypeOf(current, { chain });
  let misses = 0;
  let compiledSize = 0;
  const miss: Chain = (count, ...args) => {
    const outdated = cache.size > compiledSize && cache.size <= MAX_COMPILED_COMBINATIONS;
    if (outdated && ++misses >= CALLS_BEFORE_COMPILING) {
      [misses, compiledSize] = [0, cache.size];
      use(compileChain(cache, miss) ?? miss);
    }
    return call(...args.slice(0, count));
  };
  use(miss);
  cache.onClear = () => {
    if (compiledSize > 0) use(miss);
    [misses, compiledSize] = [0, 0];
  };
  const stub = generate<Implementation>(
    { current, call },
    `return function (${NAMES}) {
      const n = arguments.length;
      return n > ${NAMES.length} ? call.apply(undefined, arguments) : current.chain(n, ${NAMES});
    };`,
  );
  return stub ?? call;
}
