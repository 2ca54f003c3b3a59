import { Topology } from '@qedjs/amplitudes';
import { expect, test } from 'vitest';

test.each([
  ['i0 v0,v0 o0,v0 o1,i1 v1,v1 o2,v1 o3', /i1, o2, o3, v1 are disconnected from i0/],
  ['i0 v0,v0 v1,v1 v2,v2 v0,v1 o0,v2 o1', /edge v2 -> v0 closes the loop v2 v0 v1 v2/],
  ['i0 v0,v0 v1,v0 v1,v1 o0', /edge v0 -> v1 closes the loop/],
  ['i0 v0,v0 v0,v0 o0', /edge v0 -> v0 closes the loop/],
  ['i0 v0,v0 o0,v0 o2', /o1 is missing/],
  ['i0 v0,v0 v1,v1 o0,v1 o1', /vertex v0 has 2/],
  ['i0 v0,i0 v1,v0 o0,v1 o1', /i0 has 2 edges/],
  ['i0 v0,o0 v0,v0 o1', /o0 -> v0 starts at an outgoing node/],
  ['i0 x0', /"x0" is no node/],
  ['i0 o0', /touches no vertex/],
])('the mistake in the topology %s is named', (text, message) => {
  expect(() => new Topology(text.split(',').map((edge) => edge.split(' ')))).toThrow(message);
});
