import { Helicity } from '@qedjs/base';
import { electron, positron } from '@qedjs/core';
import { higgs, ScatteringProcess, sm, zBoson } from '@qedjs/processes';
import { parseProcess } from '@qedjs/run';
import { expect, it } from 'vitest';

it("reads a process in a model's names, with its spins", () => {
  const spins = [new Helicity(0.5), new Helicity(-0.5)];
  expect(parseProcess('e+ e- > z h', sm, 'R L')).toEqual(
    new ScatteringProcess([positron, electron], [zBoson, higgs], spins),
  );
  expect(() => parseProcess('e+ e- -> Z H')).toThrow(/"Z"/);
  expect(() => parseProcess(sm, 'e+ e- -> Z H')).toThrow(/takes text and a model/);
});
