// A member's file, of the format lhagrid1, is a YAML header and then blocks, each after a line "---".
// A block has a line of x nodes, a line of Q nodes, a line of PDG codes, and one line of x·f for each
// pair of nodes, with Q running fastest. Each block begins at the Q at which the one before it ends.
import { InvalidInputError } from '@qedjs/base';
import { GeV } from '@qedjs/core';
import type { Grid } from '../densities/grid-densities.js';
import { numberIn } from './metadata.js';

interface Block {
  readonly fractions: number[];
  readonly scales: number[];
  readonly flavours: number[];
  /** [fraction][scale] */
  readonly rows: number[][];
}

const SEPARATOR = /^\s*---\s*$/;
/** Numbers in columns of fixed width may touch, as in 1.0e+002.5e-01. */
const FORTRAN_BOUNDARY = /\s+|(?<=[ed][+-]\d\d)(?=[+-]|\d\.)/i;

/** Reads the lines of a file one by one, past empty ones and comments. */
class LineReader {
  private index: number;

  constructor(
    private readonly lines: readonly string[],
    private readonly file: string,
    start: number,
  ) {
    this.index = start;
  }

  /** The next line, without moving on; undefined at the end. */
  peek(): string | undefined {
    while (this.index < this.lines.length && /^\s*(#|$)/.test(this.lines[this.index])) this.index++;
    return this.lines[this.index];
  }

  /** Moves past the end of a block, and tells whether another follows. */
  endBlock(): boolean {
    if (!SEPARATOR.test(this.peek() ?? '---'))
      throw this.fault('the block has more lines than its nodes call for', this.index + 1);
    // Pythia's copies may lack the last separator, but a file that was cut off lacks its last line break.
    if (this.peek() === undefined && this.lines.at(-1)?.trim())
      throw this.fault('the file ends in the middle of a line, so it is truncated');
    this.index++;
    return this.peek() !== undefined;
  }

  /** The numbers of the next line. */
  numbers(what: string): number[] {
    const line = this.peek();
    if (line === undefined)
      throw this.fault(`the file ends where ${what} should follow, so it is truncated`);
    this.index++;
    if (SEPARATOR.test(line)) throw this.fault(`the block ends where ${what} should follow`);
    const quick = line.trim().split(/\s+/).map(Number);
    if (quick.every(Number.isFinite)) return quick;
    return line
      .trim()
      .split(FORTRAN_BOUNDARY)
      .map((word) => {
        if (Number.isFinite(numberIn(word))) return numberIn(word);
        throw this.fault(`"${word.slice(0, 30)}" is not a finite number`);
      });
  }

  /** The error for a line, by default the one just read. */
  fault(cause: string, line = this.index): InvalidInputError {
    return new InvalidInputError(`${this.file} is damaged at line ${line}: ${cause}.`);
  }
}

function readNodes(reader: LineReader, name: string): number[] {
  const nodes = reader.numbers(`the ${name} nodes`);
  const isSound = nodes.every((node, i) => node > 0 && !(node < nodes[i - 1]));
  if (isSound && nodes[0] < nodes[nodes.length - 1]) return nodes;
  throw reader.fault(`the ${name} nodes must be two or more positive numbers in rising order`);
}

function readBlock(reader: LineReader, previous?: Block): Block {
  const fractions = readNodes(reader, 'x');
  if (fractions[fractions.length - 1] > 1) throw reader.fault('an x node lies above 1');
  if (previous && String(previous.fractions) !== String(fractions))
    throw reader.fault('the x nodes differ from those of the block before');
  const scales = readNodes(reader, 'Q');
  if (new Set(scales).size < scales.length)
    throw reader.fault('a Q node appears twice in its block');
  const end = previous?.scales.at(-1) ?? scales[0];
  if (Math.abs(scales[0] / end - 1) > 1e-4)
    throw reader.fault(`the block begins at Q = ${scales[0]}, but the one before ends at ${end}`);
  scales[0] = end;
  const flavours = reader.numbers('the PDG codes').map((code) => (code === 0 ? 21 : code));
  if (!flavours.every(Number.isInteger) || new Set(flavours).size < flavours.length)
    throw reader.fault('the PDG codes must be whole numbers, each different');
  const rows: number[][] = [];
  while (rows.length < fractions.length * scales.length) {
    const row = reader.numbers('a line of densities');
    if (row.length !== flavours.length)
      throw reader.fault(`there are ${row.length} numbers for ${flavours.length} partons`);
    rows.push(row);
  }
  return { fractions, scales, flavours, rows };
}

function joined(blocks: readonly Block[]): Grid {
  // Some sets repeat an x node, of which the second counts.
  const kept = blocks[0].fractions.flatMap((x, i, all) => (x === all[i + 1] ? [] : [i]));
  const flavours = [...new Set(blocks.flatMap((block) => block.flavours))].sort((a, b) => a - b);
  const scales = blocks.flatMap((block) => block.scales.map((scale) => scale * GeV));
  const values = new Float64Array(scales.length * kept.length * flavours.length);
  let at = 0;
  for (const block of blocks) {
    const columns = flavours.map((code) => block.flavours.indexOf(code));
    for (let j = 0; j < block.scales.length; j++)
      for (const i of kept) {
        const row = block.rows[i * block.scales.length + j];
        for (const column of columns) values[at++] = column < 0 ? 0 : row[column];
      }
  }
  return { fractions: kept.map((i) => blocks[0].fractions[i]), scales, flavours, values };
}

/** The header and the grid of a member's file. */
export function parseMemberFile(text: string, file: string): { header: string; grid: Grid } {
  const lines = text.split('\n');
  // YAML allows a separator above the header too.
  const end = lines.findIndex(
    (line, i) => SEPARATOR.test(line) && !/^\s*\w+:/.test(lines[i + 1] ?? ''),
  );
  if (end < 0)
    throw new InvalidInputError(
      `${file} is not a member of an LHAPDF 6 set: no line "---" ends its header.`,
    );
  const reader = new LineReader(lines, file, end + 1);
  const blocks: Block[] = [];
  do blocks.push(readBlock(reader, blocks.at(-1)));
  while (reader.endBlock());
  return { header: lines.slice(0, end).join('\n'), grid: joined(blocks) };
}
