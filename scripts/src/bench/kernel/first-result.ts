// Prints the seconds from a process to its first |M|² in a fresh Node: diagrams, colour, compiling.
import { elapsed } from '../timing.js';
import { type Case, compileCase, flatPoints } from './cases.js';

const subject: Case = JSON.parse(process.argv[2]);
const point = flatPoints(subject, 1);
console.log(elapsed(() => compileCase(subject, point).workload(1)) / 1e9);
