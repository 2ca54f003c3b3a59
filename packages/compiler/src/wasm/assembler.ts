// The few parts of the WebAssembly binary format that kernels need.

/** The bytes of one slot: a number for each of two points. */
export const SLOT_BYTES = 16;

export const I32 = 0x7f;
export const F64 = 0x7c;
export const V128 = 0x7b;

const SIMD_OPCODES = {
  add: 0xf0,
  sub: 0xf1,
  mul: 0xf2,
  div: 0xf3,
  sqrt: 0xef,
  neg: 0xed,
  greaterThan: 0x4a,
  bitSelect: 0x52,
};

const I32_OPCODES = { less: 0x49, add: 0x6a, sub: 0x6b, mul: 0x6c, and: 0x71 };

/** Bytes under construction, with a method per instruction. */
export class Assembler {
  private buffer = new Uint8Array(64);
  private length = 0;

  get bytes(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }

  raw(...bytes: number[]): this {
    this.reserve(bytes.length);
    for (let i = 0; i < bytes.length; i++) this.buffer[this.length++] = bytes[i];
    return this;
  }

  /** LEB128; a limit of 64 for the last byte keeps a signed number positive. */
  integer(n: number, limit = 128): this {
    for (; n >= limit; n >>>= 7) this.raw((n & 127) | 128);
    return this.raw(n);
  }

  append({ bytes }: Assembler): this {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  /** Other bytes, after their length. */
  sized(content: Assembler): this {
    return this.integer(content.length).append(content);
  }

  name(text: string): this {
    return this.integer(text.length).raw(...Array.from(text, (c) => c.charCodeAt(0)));
  }

  get(local: number): this {
    return this.raw(0x20).integer(local);
  }

  set(local: number): this {
    return this.raw(0x21).integer(local);
  }

  tee(local: number): this {
    return this.raw(0x22).integer(local);
  }

  constant(n: number): this {
    return this.raw(0x41).integer(n, 64);
  }

  call(index: number): this {
    return this.raw(0x10).integer(index);
  }

  loadAddress(offset: number): this {
    return this.raw(0x28, 2).integer(offset);
  }

  loadSlot(offset: number): this {
    return this.raw(0xfd, 0x00, 4).integer(offset);
  }

  storeSlot(offset: number): this {
    return this.raw(0xfd, 0x0b, 4).integer(offset);
  }

  /** The doubles at `offset` and `offset + stride` from the address in a local, as one slot. */
  gather(local: number, offset: number, stride: number): this {
    this.get(local).get(local).raw(0xfd, 0x5d, 3).integer(offset);
    return this.raw(0xfd, 0x57, 3)
      .integer(offset + stride)
      .raw(1);
  }

  storeLane(offset: number, lane: number): this {
    return this.raw(0xfd, 0x5b, 3).integer(offset).raw(lane);
  }

  extractLane(lane: number): this {
    return this.raw(0xfd, 0x21, lane);
  }

  replaceLane(lane: number): this {
    return this.raw(0xfd, 0x22, lane);
  }

  simd(operation: keyof typeof SIMD_OPCODES): this {
    return this.raw(0xfd).integer(SIMD_OPCODES[operation]);
  }

  i32(operation: keyof typeof I32_OPCODES): this {
    return this.raw(I32_OPCODES[operation]);
  }

  /** Adds to a local, and leaves the sum on the stack. */
  advance(local: number, by: number): this {
    return this.get(local).constant(by).i32('add').tee(local);
  }

  /** Repeats a body until the number that it leaves on the stack is 0. */
  repeat(body: () => void): this {
    this.raw(0x03, 0x40);
    body();
    return this.raw(0x0d, 0, 0x0b);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const { buffer } = this;
    this.buffer = new Uint8Array(4 * this.length + count);
    this.buffer.set(buffer);
  }
}

/** A function of (cursor, end), with this many further locals of each type. */
export function functionBody(addresses: number, slots: number, code: Assembler): Assembler {
  const body = new Assembler().raw(2).integer(addresses).raw(I32).integer(slots).raw(V128);
  return body.append(code).raw(0x0b);
}

/** The index of the imported `host.call(which, x)`; the bodies are numbered after it. */
export const HOST_CALL = 0;

/** A module that imports `host.memory` and `host.call`, and exports its last function as `run`. */
export function assembleModule(bodies: readonly Assembler[]): Uint8Array<ArrayBuffer> {
  const module = new Assembler().raw(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);
  const section = (id: number, count: number, fill: (content: Assembler) => unknown): void => {
    const content = new Assembler().integer(count);
    fill(content);
    module.raw(id).sized(content);
  };
  section(1, 2, (types) => types.raw(0x60, 2, I32, I32, 0, 0x60, 2, I32, F64, 1, F64));
  section(2, 2, (imports) => {
    imports.name('host').name('memory').raw(2, 0, 1);
    imports.name('host').name('call').raw(0, 1);
  });
  section(3, bodies.length, (functions) => bodies.forEach(() => functions.raw(0)));
  section(7, 1, (exports) => exports.name('run').raw(0).integer(bodies.length));
  section(10, bodies.length, (code) => bodies.forEach((body) => code.sized(body)));
  return module.bytes;
}
