import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('a trace gives the same bits without WebAssembly, and without generated code', () => {
  const script = `
      const b = await import('@qedjs/base');
      const c = await import('@qedjs/core');
      class Model extends c.AbstractPerturbativeModel {}
      class Own extends b.ProcessDefinition {}
      b.implement(b.ModelDefinition, Model, { fundamentalInteractionType: () => 'test' });
      const pair = () => [c.electron, c.photon];
      b.implement(b.ProcessDefinition, Own, { incomingParticles: pair, outgoingParticles: pair });
      b.implement(b.CrossSectionInterface, [Own, Model], { squaredMatrixElement(point) {
        const [p, k, q] = b.momenta(point);
        const u = b.baseState(c.electron, b.incoming, p, b.spinUp);
        const uBar = b.baseState(c.electron, b.outgoing, q, new b.Helicity(0.5));
        return uBar.mul(b.propagator(c.electron, p.add(k), 2, 0.1)).mul(c.slashed(k)).mul(u).abs2();
      } });
      const beams = new c.InPhaseSpacePoint(new Own(), new Model(), new c.CenterOfMomentumSystem(), 3);
      const plain = c.withoutTracing(() => b.totalCrossSection(beams));
      console.log(c.tracingOf(beams).path, b.totalCrossSection(beams), plain);`;
  const outputOf = (flags, prelude) => {
    const words = [...flags, '--input-type=module', '-e', prelude + script];
    const cwd = new URL('../..', import.meta.url);
    const { stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8', cwd });
    expect(stderr).toBe('');
    return stdout.trim().split(' ');
  };
  const usual = outputOf([], '');
  const restricted = outputOf(
    ['--disallow-code-generation-from-strings'],
    'delete globalThis.WebAssembly;',
  );
  expect([usual[0], restricted[0]]).toEqual(['simd', 'js']);
  expect(restricted.slice(1)).toEqual(usual.slice(1));
  expect(usual[1] / usual[2]).toBeCloseTo(1, 12);
});
