import { InvalidInputError } from '@qedjs/base';
import type { IntegrationState } from '@qedjs/core/internal';
import fs from 'node:fs';
import path from 'node:path';
import type { ChunkContent } from '../../chunks/task.js';
import type { ChunkStore } from '../../driver/computation.js';
import { encodeRecord, SIGNATURE, type RecordPlace } from './record-file.js';
import { encodeChunkRecord, readChunk, recordsIn, type RunRecord } from './records.js';
import { isOfVersion1 } from './version-1.js';

/** The files of records in a checkpoint's folder. */
export const recordFilesIn = (folder: string): string[] =>
  fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.chunks'))
    .map((name) => path.join(folder, name));

function withDescriptor<T>(file: string, use: (descriptor: number) => T): T {
  const descriptor = fs.openSync(file, 'r');
  try {
    return use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * The finished chunks of one run, in a folder. Each process appends to a file of its own, so none
 * needs a lock; and since a chunk is the same wherever it ran, it does no harm to find one twice.
 */
export class Checkpoint implements ChunkStore {
  state?: IntegrationState;
  private readonly places = new Map<string, RecordPlace>();
  private readonly scannedBytes = new Map<string, number>();
  private own?: { file: string; descriptor: number };

  constructor(
    readonly folder: string,
    /** The run. A Slurm task learns it from the folder. */
    public run?: RunRecord,
  ) {
    fs.mkdirSync(folder, { recursive: true });
    this.refresh();
  }

  /** Takes in what other processes have saved. */
  refresh(): void {
    for (const file of recordFilesIn(this.folder)) {
      // Over NFS only a file that is opened is sure to show its true size.
      const { size } = withDescriptor(file, (descriptor) => fs.fstatSync(descriptor));
      if (file !== this.own?.file && this.scannedBytes.get(file) !== size) this.scan(file);
      this.scannedBytes.set(file, size);
    }
  }

  has(round: number, index: number): boolean {
    return this.places.has(`${round}/${index}`);
  }

  load(round: number, index: number): ChunkContent | undefined {
    const place = this.places.get(`${round}/${index}`);
    return place && readChunk(place);
  }

  save(round: number, index: number, content: ChunkContent): void {
    this.append(encodeChunkRecord(round, index, content));
  }

  saveState(state: IntegrationState): void {
    if (state.round === this.state?.round) return;
    this.append(encodeRecord({ kind: 'state', state }));
    this.state = state;
  }

  /** Puts the run and all that was saved on the disk, and closes it, so that other machines see it. */
  publish(): void {
    const descriptor = this.append([]);
    this.writing(() => fs.fsyncSync(descriptor));
    this.close();
    try {
      withDescriptor(this.folder, fs.fsyncSync);
    } catch {
      // Some file systems cannot sync a folder, and need not.
    }
  }

  /** The folder for the draft of `file`: this one if a rename can reach it, so that a kill leaves nothing else. */
  draftFolderFor(file: string): string | undefined {
    const deviceOf = (place: string): number | undefined =>
      fs.statSync(place, { throwIfNoEntry: false })?.dev;
    const isNear = (deviceOf(file) ?? deviceOf(path.dirname(file))) === deviceOf(this.folder);
    return isNear ? this.folder : undefined;
  }

  /** Ends the writing. What is saved later goes to a new file. */
  close(): void {
    if (this.own) fs.closeSync(this.own.descriptor);
    this.own = undefined;
  }

  /** Deletes the folder, and the one around it unless that holds other runs. */
  remove(): void {
    this.close();
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    try {
      fs.rmdirSync(path.dirname(this.folder));
    } catch {
      // It is not empty.
    }
  }

  private scan(file: string): void {
    try {
      for (const [record, place] of recordsIn(file)) {
        if (record.kind === 'run') this.run ??= isOfVersion1(record.identity) ? undefined : record;
        else if (record.kind === 'chunk') this.places.set(`${record.round}/${record.index}`, place);
        else if (record.state.round > (this.state?.round ?? -1)) this.state = record.state;
      }
    } catch (error) {
      // A crash leaves half a record, or none; what cannot be read is simply run again.
      if (!(error instanceof InvalidInputError)) throw error;
    }
  }

  private append(pieces: Uint8Array[]): number {
    return this.writing(() => {
      const head = this.own ? [] : [SIGNATURE, ...encodeRecord(this.run)];
      if (!this.own) {
        const file = path.join(this.folder, `${crypto.randomUUID()}.chunks`);
        this.own = { file, descriptor: fs.openSync(file, 'ax') };
      }
      for (const bytes of [...head, ...pieces]) fs.appendFileSync(this.own.descriptor, bytes);
      return this.own.descriptor;
    });
  }

  private writing<T>(write: () => T): T {
    try {
      return write();
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException;
      const reason = code === 'ENOSPC' ? 'the disk is full' : message;
      throw new Error(`Cannot write to ${this.folder}: ${reason}.`, { cause });
    }
  }
}
