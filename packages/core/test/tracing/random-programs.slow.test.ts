import { test } from 'vitest';
import { expectTracedProgram } from './random-programs.js';

const seeds = Array.from({ length: 60 }, (_, i) => 2 + i);

test.each(seeds)(
  'random program %d is compiled, and agrees with its plain evaluation',
  expectTracedProgram,
);
