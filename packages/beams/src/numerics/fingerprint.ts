/** Sixteen hexadecimal digits that change with any bit of some numbers. They detect accidents, not forgery. */
export function fingerprintOf(lists: readonly ArrayLike<number>[]): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (const list of lists) {
    const words = new Uint32Array(Float64Array.from(list).buffer);
    for (let i = 0; i < words.length; i++) {
      a = Math.imul(a ^ words[i], 0x85ebca6b);
      a ^= a >>> 15;
      b = Math.imul(b ^ a, 0xc2b2ae35);
      b ^= b >>> 13;
    }
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
