/** The ξ for which momenta ξkᵢ with the given masses have the total kinetic energy `kinetic`. */
function shrinkFactor(masses: readonly number[], momenta: Float64Array, sqrtS: number): number {
  let kinetic = sqrtS;
  for (const mass of masses) kinetic -= mass;
  if (kinetic === sqrtS) return 1;
  // The kinetic energy is convex in ξ, so Newton's method descends from above without overshoot.
  let xi = Math.sqrt(kinetic * (2 * sqrtS - kinetic)) / sqrtS;
  for (let step = xi; xi > 0 && step > 1e-9 * xi; xi -= step) {
    let sum = 0;
    let slope = 0;
    for (let i = 0; i < masses.length; i++) {
      const p2 = (xi * momenta[4 * i]) ** 2;
      const energy = Math.sqrt(p2 + masses[i] ** 2);
      sum += p2 / (energy + masses[i]);
      slope += p2 / (energy * xi);
    }
    step = (sum - kinetic) / slope;
  }
  return xi;
}

/**
 * RAMBO (Kleiss, Stirling and Ellis): turns 4n numbers in (0, 1) into n momenta of total (√s, 0),
 * in place. Massless ones cover phase space evenly.
 */
export function rambo(masses: readonly number[], sqrtS: number, momenta: Float64Array): void {
  const end = 4 * masses.length;
  let E = 0,
    x = 0,
    y = 0,
    z = 0;
  for (let i = 0; i < end; i += 4) {
    const energy = -Math.log(momenta[i] * momenta[i + 1]);
    const cosTheta = 2 * momenta[i + 2] - 1;
    const transverse = 2 * energy * Math.sqrt(momenta[i + 2] * (1 - momenta[i + 2]));
    const phi = 2 * Math.PI * momenta[i + 3];
    E += momenta[i] = energy;
    x += momenta[i + 1] = transverse * Math.cos(phi);
    y += momenta[i + 2] = transverse * Math.sin(phi);
    z += momenta[i + 3] = energy * cosTheta;
  }
  const mass = Math.sqrt(E * E - x * x - y * y - z * z);
  const scale = sqrtS / mass;
  for (let i = 0; i < end; i += 4) {
    const energy =
      (E * momenta[i] - x * momenta[i + 1] - y * momenta[i + 2] - z * momenta[i + 3]) / mass;
    const drag = (momenta[i] + energy) / (E + mass);
    momenta[i] = scale * energy;
    momenta[i + 1] = scale * (momenta[i + 1] - drag * x);
    momenta[i + 2] = scale * (momenta[i + 2] - drag * y);
    momenta[i + 3] = scale * (momenta[i + 3] - drag * z);
  }
  const xi = shrinkFactor(masses, momenta, sqrtS);
  for (let i = 0; i < end; i += 4) {
    let energy2 = masses[i / 4] ** 2;
    for (let k = i + 1; k < i + 4; k++) energy2 += (momenta[k] *= xi) ** 2;
    momenta[i] = Math.sqrt(energy2);
  }
}

/**
 * The density of phase space in RAMBO's coordinates, at n centre-of-momentum momenta:
 * (2π)^(4−3n) (π/2)^(n−1) s^(n−2)/((n−1)!(n−2)!) · (Σρ/√s)^(2n−3) · Π(ρ/E) · √s/Σ(ρ²/E).
 */
export function ramboWeight(n: number, sqrtS: number, momenta: Float64Array): number {
  let sum = 0;
  let product = 1;
  let slope = 0;
  for (let i = 0; i < 4 * n; i += 4) {
    const rho = Math.sqrt(momenta[i + 1] ** 2 + momenta[i + 2] ** 2 + momenta[i + 3] ** 2);
    sum += rho;
    product *= rho / momenta[i];
    slope += (rho * rho) / momenta[i];
  }
  let volume = 1 / (8 * Math.PI);
  for (let k = 1; k < n - 1; k++) volume *= (sum / (4 * Math.PI)) ** 2 / (k * (k + 1));
  return slope > 0 ? (volume * sum * product) / slope : 0;
}
