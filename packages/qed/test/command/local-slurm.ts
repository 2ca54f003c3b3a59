import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { expect, vi } from 'vitest';

const PATH = `${process.env.PATH}:/usr/sbin`;

/** Slurm's daemons must be installed, and they need root. */
export const canStartSlurm =
  process.getuid?.() === 0 && spawnSync('slurmctld', ['-V'], { env: { PATH } }).status === 0;

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => net.createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Starts a cluster of one node on the loopback interface. `env` leads Slurm's clients to it. */
export async function startSlurm() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'qed-slurm-'));
  fs.chmodSync(folder, 0o755);
  for (const name of ['state', 'spool']) fs.mkdirSync(`${folder}/${name}`);
  const [controllerPort, nodePort] = await freePorts(2);
  const settings = {
    ClusterName: 'test',
    SlurmctldHost: 'localhost(127.0.0.1)',
    SlurmctldPort: controllerPort,
    SlurmdPort: nodePort,
    CommunicationParameters: 'NoCtldInAddrAny,NoInAddrAny',
    SlurmUser: 'root',
    AuthInfo: `socket=${folder}/munge.sock`,
    StateSaveLocation: `${folder}/state`,
    SlurmdSpoolDir: `${folder}/spool`,
    SlurmctldPidFile: `${folder}/ctld.pid`,
    SlurmdPidFile: `${folder}/d.pid`,
    ProctrackType: 'proctrack/linuxproc',
    SelectType: 'select/cons_tres',
    SelectTypeParameters: 'CR_CPU',
    SchedulerParameters: 'batch_sched_delay=0,sched_interval=1',
    SlurmdParameters: 'config_overrides',
    ReturnToService: 2,
    NodeName: 'localhost NodeAddr=127.0.0.1 CPUs=2',
    PartitionName: 'main Nodes=ALL Default=YES',
  };
  const env = { ...process.env, PATH, SLURM_CONF: `${folder}/slurm.conf` };
  fs.writeFileSync(
    env.SLURM_CONF,
    Object.entries(settings)
      .map((pair) => `${pair.join('=')}\n`)
      .join(''),
  );
  const daemons = [];
  const start = (program, ...args) => {
    const daemon = spawn(program, args, { env, stdio: 'ignore' });
    daemons.unshift([daemon, once(daemon, 'exit')]);
  };
  const stop = async () => {
    for (const [daemon, exit] of daemons) {
      daemon.kill();
      await exit;
    }
    fs.rmSync(folder, { recursive: true });
  };
  const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });
  try {
    spawnSync('mungekey', ['-c', '-k', `${folder}/key`], { env });
    const files = {
      socket: 'munge.sock',
      'key-file': 'key',
      'pid-file': 'm.pid',
      'seed-file': 'seed',
    };
    start(
      'munged',
      '-F',
      ...Object.entries(files).map(([flag, name]) => `--${flag}=${folder}/${name}`),
    );
    await until(() => fs.statSync(`${folder}/munge.sock`));
    start('slurmctld', '-D');
    start('slurmd', '-D', '-N', 'localhost');
    await until(() =>
      expect(String(spawnSync('sinfo', ['-h', '-o', '%t'], { env }).stdout)).toBe('idle\n'),
    );
  } catch (error) {
    await stop();
    throw error;
  }
  return { env, stop };
}
