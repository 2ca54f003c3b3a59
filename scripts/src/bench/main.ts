import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { yardstick } from './yardstick.js';

/** A topic's module. It gets the command line's `--name=value` options. */
interface Topic {
  run(options: string[]): void | Promise<void>;
}

const topics: Record<string, () => Promise<Topic>> = {
  dispatch: () => import('./dispatch.js'),
  kernel: () => import('./kernel.js'),
  calls: () => import('./calls.js'),
  'own-process': () => import('./own-process.js'),
  totals: () => import('./totals.js'),
  laser: () => import('./laser.js'),
  rules: () => import('./rules.js'),
  triangle: () => import('./triangle.js'),
  loops: () => import('./loops.js'),
  events: () => import('./events.js'),
  startup: () => import('./startup.js'),
  lagrangian: () => import('./lagrangian.js'),
};

const words = process.argv.slice(2);
const options = words.filter((word) => word.startsWith('--'));
const asked = words.filter((word) => !word.startsWith('--'));
const unknown = asked.find((name) => !Object.hasOwn(topics, name));

if (unknown !== undefined) {
  console.error(
    `There is no benchmark "${unknown}". Choose from: ${Object.keys(topics).join(', ')}.`,
  );
  process.exitCode = 2;
} else if (asked.length === 1) {
  const machine = `${cpus()[0].model}, Node ${process.versions.node}`;
  console.log(`\n## ${asked[0]}\n\n${machine}; one yardstick is ${yardstick().toFixed(1)} ns.`);
  await (await topics[asked[0]]()).run(options);
} else {
  // A process per topic, so that none inherits another's heap or compiled code.
  for (const name of asked.length > 0 ? asked : Object.keys(topics)) {
    const child = spawnSync(process.execPath, [process.argv[1], name, ...options], {
      stdio: 'inherit',
    });
    if (child.status !== 0) process.exitCode = 1;
  }
}
