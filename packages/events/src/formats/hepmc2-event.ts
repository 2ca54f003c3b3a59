import { InvalidInputError } from '@qedjs/base';
import { type EventParticle, type EventRecord, ParticleStatus } from '../record/event-record.js';
import { Fields, ifPositive } from './fields.js';
import {
  BEAM_STATUS,
  HepMcEvent,
  type Mutable,
  setLifetime,
  unexpectedLine,
} from './hepmc-event.js';
import { checkParticleCount } from './particle-row.js';

interface Vertex {
  /** The numbers of its incoming particles, once they are known. */
  readonly incoming: number[];
  readonly time: number;
}

interface Entry {
  readonly barcode: number;
  readonly particle: Mutable<EventParticle>;
  readonly origin?: Vertex;
  /** The barcode of the vertex where it ends, or 0. */
  readonly end: number;
}

/**
 * An event of HepMC2's IO_GenEvent. Each vertex is followed by those of its incoming particles that
 * come from no other vertex, and then by its outgoing ones. The record is ordered by barcode.
 */
export class HepMc2Event extends HepMcEvent {
  private readonly vertexCount: number;
  private readonly beamBarcodes: number[];
  private readonly vertices = new Map<number, Vertex>();
  private readonly entries: Entry[] = [];
  private vertex?: Vertex;
  /** The particles that the latest vertex still owes, and how many of its particles are outgoing. */
  private owed = 0;
  private outgoing = 0;
  private readonly scale: number;

  constructor(fields: Fields) {
    super(fields);
    fields.real('the number of interactions');
    this.scale = fields.real('the scale');
    this.record.alphaQcd = ifPositive(fields.real('the QCD coupling'));
    this.record.alphaQed = ifPositive(fields.real('the QED coupling'));
    this.record.subprocess = fields.integer('the process number') || undefined;
    fields.integer('the signal vertex');
    this.vertexCount = checkParticleCount(fields.integer('the number of vertices'));
    this.beamBarcodes = [fields.integer('the first beam'), fields.integer('the second beam')];
    for (let n = fields.integer('the number of random states'); n > 0; n--)
      fields.real('a random state');
    if (fields.rest !== '' && fields.integer('the number of weights') > 0) this.readWeights(fields);
  }

  line(text: string): boolean {
    const fields = new Fields(text, 1);
    if (text[0] === 'U') return this.readUnits(text);
    if (text[0] === 'C') return this.readCrossSection(fields);
    if (text[0] === 'P') this.readParticle(fields);
    else if (text[0] === 'V') this.readVertex(fields);
    else if (text[0] === 'N')
      this.weightNames = [...text.matchAll(/"([^"]*)"/g)].map(([, name]) => name);
    else if (!'FH'.includes(text[0])) throw unexpectedLine(text); // Parton densities and heavy ions.
    return this.vertex !== undefined && this.owed === 0 && this.vertices.size === this.vertexCount;
  }

  finish(): Mutable<EventRecord> {
    const { vertices, vertexCount, record } = this;
    this.checkVertexIsWhole();
    if (vertices.size !== vertexCount)
      throw new InvalidInputError(`The event has ${vertices.size} of its ${vertexCount} vertices.`);
    const entries = this.entries.sort((a, b) => a.barcode - b.barcode);
    entries.forEach(({ end }, i) => vertices.get(end)?.incoming.push(i + 1));
    for (const { particle, origin, end } of entries) {
      const decay = vertices.get(end);
      if (origin && decay?.incoming.length === 1) setLifetime(particle, decay.time - origin.time);
    }
    record.particles = entries.map(({ particle }) => particle);
    record.scale = ifPositive(this.scale * this.unit);
    return record;
  }

  private checkVertexIsWhole(): void {
    if (this.owed > 0) throw new InvalidInputError(`A vertex lacks ${this.owed} of its particles.`);
  }

  private readVertex(fields: Fields): void {
    this.checkVertexIsWhole();
    const barcode = fields.integer("the vertex's barcode");
    fields.integer("the vertex's id");
    this.vertex = { incoming: [], time: this.readTime(fields) };
    const orphans = checkParticleCount(fields.integer('the number of incoming particles'));
    this.outgoing = checkParticleCount(fields.integer('the number of outgoing particles'));
    this.owed = orphans + this.outgoing;
    checkParticleCount(this.vertices.set(barcode, this.vertex).size);
  }

  private readParticle(fields: Fields): void {
    if (this.owed === 0) throw new InvalidInputError('A particle belongs to no vertex.');
    const origin = this.owed-- <= this.outgoing ? this.vertex : undefined;
    const barcode = fields.integer("the particle's barcode");
    const pdgId = fields.integer('the particle code');
    const { momentum, mass } = this.readMomentum(fields);
    const status = fields.integer('the status');
    for (const angle of ['theta', 'phi']) fields.real(`the polarisation's ${angle}`);
    const end = fields.integer('the end vertex');
    const flows = new Map<number, number>();
    for (let n = fields.integer('the number of flows'); n > 0; n--)
      flows.set(fields.integer("a flow's index"), fields.integer("a flow's code"));
    // Before version 2.05 a beam particle had no status of its own.
    const isBeam = status === BEAM_STATUS || (!origin && this.beamBarcodes.includes(barcode));
    const particle = {
      pdgId,
      status: isBeam ? ParticleStatus.incoming : status,
      momentum,
      mass,
      mothers: origin?.incoming ?? [],
      colour: flows.get(1) ?? 0,
      anticolour: flows.get(2) ?? 0,
    };
    checkParticleCount(this.entries.push({ barcode, particle, origin, end }));
  }
}
