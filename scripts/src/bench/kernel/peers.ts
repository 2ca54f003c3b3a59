import { execSync } from 'node:child_process';
import { type Case, caseName } from './cases.js';

/** Another program's timing of a case. */
export interface Peer {
  readonly subject: Case;
  /** A shell command whose output ends with its nanoseconds per point. */
  readonly command: string;
}

/** The peers of all `--peer="MODEL: PROCESS = COMMAND"` options. */
export function peersIn(options: readonly string[]): Peer[] {
  return options
    .filter((option) => option.startsWith('--peer'))
    .map((option) => {
      const match = /^--peer=(qed|sm): *([^=]+ -> [^=]+?) *= *(.+)$/s.exec(option);
      if (!match) throw new Error(`Write --peer="sm: g g -> t t~ g = COMMAND", not ${option}.`);
      return {
        subject: { model: match[1] as Case['model'], process: match[2] },
        command: match[3],
      };
    });
}

/** Runs a peer once, for its nanoseconds per point. */
export function timePeer({ subject, command }: Peer): number {
  const last = execSync(command, { encoding: 'utf8' }).trim().split(/\s+/).at(-1);
  if (Number(last) > 0) return Number(last);
  throw new Error(
    `The peer for ${caseName(subject)} must print its nanoseconds per point last, not "${last}".`,
  );
}
