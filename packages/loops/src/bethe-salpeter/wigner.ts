/**
 * Wigner's d^j_{m,n}(θ) = ⟨j m|e^(−iθJ_y)|j n⟩, through the three-term recurrence of a Jacobi
 * polynomial. Unlike the explicit sum, that does not cancel at large j.
 */
export function wignerD(j: number, m: number, n: number, theta: number): number {
  const a = Math.abs(m - n);
  const b = Math.abs(m + n);
  const degree = j - (a + b) / 2;
  let normSquared = 1;
  for (let i = 1; i <= a; i++) normSquared *= (degree + b + i) / (degree + i);
  const sign = m > n ? (-1) ** a : 1;
  const halfAngles = Math.sin(theta / 2) ** a * Math.cos(theta / 2) ** b;
  return sign * Math.sqrt(normSquared) * halfAngles * jacobi(degree, a, b, Math.cos(theta));
}

function jacobi(degree: number, a: number, b: number, x: number): number {
  let previous = 1;
  let value = degree === 0 ? 1 : (a - b + (a + b + 2) * x) / 2;
  for (let n = 2; n <= degree; n++) {
    const c = 2 * n + a + b;
    const rising = (c - 1) * (c * (c - 2) * x + a * a - b * b) * value;
    const falling = 2 * (n + a - 1) * (n + b - 1) * c * previous;
    previous = value;
    value = (rising - falling) / (2 * n * (n + a + b) * (c - 2));
  }
  return value;
}
