import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { start, succeed, write } from '../repositories.js';

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/**
 * Starts Verdaccio on the loopback address. It has no uplink, so it serves only what is published
 * to it. It is installed here because every installation from git fetches the workspace's tools.
 */
export async function startRegistry(folder) {
  write(folder, {
    'package.json': { private: true, dependencies: { verdaccio: '6.8.0' } },
    'config.yaml': {
      storage: './storage',
      web: { enable: false },
      max_body_size: '50mb',
      packages: { '**': { access: '$all', publish: '$all' } },
      log: { type: 'stdout', level: 'error' },
    },
  });
  await succeed(['npm', 'install', '--prefer-offline', '--ignore-scripts', '--no-audit'], folder);
  const address = `127.0.0.1:${await freePort()}`;
  const program = path.join(folder, 'node_modules/verdaccio/bin/verdaccio');
  const { child, done } = start(
    [process.execPath, program, '-c', 'config.yaml', '-l', address],
    folder,
  );
  const url = `http://${address}/`;
  for (let tries = 0; !(await fetch(`${url}-/ping`).catch(() => undefined))?.ok; tries++) {
    if (tries === 300) child.kill();
    if (tries >= 300 || child.exitCode !== null) throw new Error(JSON.stringify(await done));
    await setTimeout(200);
  }
  // npm publishes only with such a line in an .npmrc, and this registry takes any token.
  return { url, login: `//${address}/:_authToken=any`, stop: () => (child.kill(), done) };
}
