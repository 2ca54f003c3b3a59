const matrix = new Float64Array(32);
for (let i = 0; i < 4; i++) {
  for (let j = 0; j < 4; j++) {
    const phase = (Math.PI * i * j) / 2 + 0.3 * i + 0.7 * j * j;
    matrix[8 * i + 2 * j] = Math.cos(phase) / 2;
    matrix[8 * i + 2 * j + 1] = Math.sin(phase) / 2;
  }
}

/** v ← Uv for a unitary complex 4×4 matrix, as a dependent chain: 128 flops per step. */
function iterate(u: Float64Array, v: Float64Array, next: Float64Array, steps: number): void {
  for (let step = 0; step < steps; step++) {
    for (let i = 0; i < 4; i++) {
      let re = 0;
      let im = 0;
      for (let j = 0; j < 4; j++) {
        const a = u[8 * i + 2 * j];
        const b = u[8 * i + 2 * j + 1];
        const c = v[2 * j];
        const d = v[2 * j + 1];
        re += a * c - b * d;
        im += a * d + b * c;
      }
      next[2 * i] = re;
      next[2 * i + 1] = im;
    }
    for (let i = 0; i < 8; i++) v[i] = next[i];
  }
}

let measured: number | undefined;

/** The nanoseconds of one step of a fixed loop: the unit that makes machines comparable. */
export function yardstick(): number {
  if (measured !== undefined) return measured;
  const vector = Float64Array.of(1, 0, 0, 0, 0, 0, 0, 0);
  const next = new Float64Array(8);
  for (let round = 0; round < 200; round++) iterate(matrix, vector, next, 5000);
  const steps = 2e6;
  measured = Infinity;
  for (let round = 0; round < 9; round++) {
    const start = process.cpuUsage();
    iterate(matrix, vector, next, steps);
    measured = Math.min(measured, (process.cpuUsage(start).user * 1e3) / steps);
  }
  return measured;
}
