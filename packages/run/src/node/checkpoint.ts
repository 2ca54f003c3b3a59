import { InvalidInputError } from '@qedjs/base';
import type { IntegrationState } from '@qedjs/core/internal';
import fs from 'node:fs';
import path from 'node:path';
import { encodeRecord, SIGNATURE, type RecordPlace } from './record-file.js';
import { recordsIn, type RunRecord } from './records.js';

/**
 * The finished chunks of one run, in a folder. Each process appends to a file of its own, so none
 * needs a lock; and since a chunk is the same wherever it ran, it does no harm to find one twice.
 */
export class Checkpoint {
  /** The latest state that was saved. */
  state?: IntegrationState;
  private readonly places = new Map<string, RecordPlace>();
  private readonly scannedBytes = new Map<string, number>();
  private readonly ownFile: string;
  private descriptor?: number;

  constructor(
    readonly folder: string,
    /** The run. A Slurm task learns it from the folder. */
    public run?: RunRecord,
  ) {
    this.ownFile = path.join(folder, `${crypto.randomUUID()}.chunks`);
    fs.mkdirSync(folder, { recursive: true });
    this.refresh();
  }

  /** Takes in what other processes have saved. */
  refresh(): void {
    for (const name of fs.readdirSync(this.folder).filter((name) => name.endsWith('.chunks'))) {
      const file = path.join(this.folder, name);
      const { size } = fs.statSync(file);
      if (file !== this.ownFile && this.scannedBytes.get(file) !== size) this.scan(file);
      this.scannedBytes.set(file, size);
    }
  }

  private scan(file: string): void {
    try {
      for (const [record, place] of recordsIn(file)) {
        if (record.kind === 'run') this.run ??= record;
        else if (record.kind === 'chunk') this.places.set(`${record.round}/${record.index}`, place);
        else if (record.state.round > (this.state?.round ?? -1)) this.state = record.state;
      }
    } catch (error) {
      // A crash leaves half a record, or none; what cannot be read is simply run again.
      if (!(error instanceof InvalidInputError)) throw error;
    }
  }

  /** Where an earlier process saved a chunk, if one did. */
  find(round: number, index: number): RecordPlace | undefined {
    return this.places.get(`${round}/${index}`);
  }

  /** Appends an encoded record. */
  save(record: Uint8Array): void {
    const head = this.descriptor === undefined ? [SIGNATURE, encodeRecord(this.run)] : [];
    try {
      this.descriptor ??= fs.openSync(this.ownFile, 'ax');
      for (const bytes of [...head, record]) fs.appendFileSync(this.descriptor, bytes);
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException;
      const reason = code === 'ENOSPC' ? 'the disk is full' : message;
      throw new Error(`Cannot write to ${this.folder}: ${reason}.`, { cause });
    }
  }

  /** Notes that a round begins. */
  saveState(state: IntegrationState): void {
    if (state.round === this.state?.round) return;
    this.save(encodeRecord({ kind: 'state', state }));
    this.state = state;
  }

  /** Deletes the drafts of output files that killed processes have left. */
  removeDrafts(): void {
    for (const name of fs.readdirSync(this.folder).filter((name) => name.endsWith('.partial')))
      fs.rmSync(path.join(this.folder, name), { force: true });
  }

  /** Ends the writing. */
  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
    this.descriptor = undefined;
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
}
