import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Case, caseName, compileCase, flatPoints } from './kernel/cases.js';
import { type Peer, peersIn, timePeer } from './kernel/peers.js';
import { printTable } from './table.js';
import { timeInterleaved } from './timing.js';
import { yardstick } from './yardstick.js';

const POINTS = 512;

/** Yardsticks per point of MadGraph's programs. */
interface Reference extends Case {
  readonly fortran: number;
  readonly avx512?: number;
}

function secondsToFirstResult(subject: Case): number {
  const script = fileURLToPath(new URL('kernel/first-result.js', import.meta.url));
  const once = (): number =>
    Number(execFileSync(process.execPath, [script, JSON.stringify(subject)], { encoding: 'utf8' }));
  return Math.min(once(), once());
}

function measure(subject: Case): { operations: number; time: number; first: number } {
  const { workload, operations } = compileCase(subject, flatPoints(subject, POINTS));
  return {
    operations,
    time: timeInterleaved([workload], 150, 0.004)[0],
    first: secondsToFirstResult(subject),
  };
}

function besideMadGraph(): void {
  const file = new URL('../../src/bench/kernel/peer-speed.json', import.meta.url);
  const { cases }: { cases: Reference[] } = JSON.parse(readFileSync(file, 'utf8'));
  const rows = cases.map((subject) => {
    const { time, first } = measure(subject);
    const { fortran, avx512 = '' } = subject;
    const ours = time / yardstick();
    return [caseName(subject), time, ours, fortran, avx512, fortran / ours, first];
  });
  printTable(
    'One point, summed over spins and colours; qedjs, Fortran and AVX-512 in yardsticks',
    ['Process', 'ns', 'qedjs', 'Fortran', 'AVX-512', '× Fortran', 'First result, s'],
    rows,
  );
}

function growthWithLegs(): void {
  const family = (model: Case['model'], start: string, more: string, most: number): Case[] =>
    Array.from({ length: most + 1 }, (_, n) => ({ model, process: start + ` ${more}`.repeat(n) }));
  const cases = [
    ...family('qed', 'e- gamma -> e- gamma', 'gamma', 5),
    ...family('sm', 'g g -> t t~', 'g', 2),
    ...family('sm', 'g g -> g g', 'g', 2),
  ];
  const rows = cases.map((subject) => {
    const { operations, time, first } = measure(subject);
    return [caseName(subject), subject.process.split(' ').length - 1, operations, time, first];
  });
  printTable('Growth with legs', ['Process', 'Legs', 'Operations', 'ns', 'First result, s'], rows);
}

function sideBySide(peers: readonly Peer[]): void {
  const rows = peers.map((peer) => {
    const { workload } = compileCase(peer.subject, flatPoints(peer.subject, POINTS));
    let [ours, theirs] = [Infinity, Infinity];
    for (let round = 0; round < 7; round++) {
      ours = Math.min(ours, timeInterleaved([workload], 50, 0.004)[0]);
      theirs = Math.min(theirs, timePeer(peer));
    }
    return [caseName(peer.subject), ours, theirs, theirs / ours];
  });
  printTable('Side by side, in turns', ['Process', 'qedjs, ns', 'Peer, ns', '× peer'], rows);
}

/** The compiled kernels beside MadGraph. With `--peer`, they run in turns with that program instead. */
export function run(options: string[]): void {
  const peers = peersIn(options);
  if (peers.length > 0) return sideBySide(peers);
  besideMadGraph();
  growthWithLegs();
}
