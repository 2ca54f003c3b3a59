"""Writes triangle-extremes.json to standard output. Needs mpmath. An argument sets the number of random points."""
import itertools, json, random, sys
from math import factorial
from mpmath import mp, mpf, mpc, matrix, log, sqrt, pi, bernoulli, fprod

ABOUT = (
    "The finite parts [re, im] of the three-mass triangle, defined as in triangle.json, for each entry of "
    "numerators. Computed by triangle-extremes.py with mpmath at 200 digits or more, by other formulas than "
    "the library's: complex dilogarithms of the roots z and z-bar, the reduction with the inverse of the "
    "Cayley matrix, and explicit relative imaginary parts below 1e-35 for i0."
)
LABELS = list(itertools.combinations_with_replacement(range(4), 3))
NUMERATORS = [("ndi", p) for p in LABELS] + [("n+2", p) for p in LABELS[:4]]


def harmonic(n):
    return sum(mpf(1) / k for k in range(1, n + 1))


def li2(z):
    if z.real > 0.5:
        return pi**2 / 6 - log(z) * log(1 - z) - li2(1 - z)
    u = -log(1 - z)
    total, power = u - u * u / 4, u
    for n in itertools.count(2, 2):
        power *= u * u / (n * (n + 1))
        term = bernoulli(n) * power
        total += term
        if abs(term) < mp.eps:
            return total


def triangle(m):
    mp.dps = 30
    mp.dps = 240 + 5 * int(log(mpf(max(map(abs, m))) / min(map(abs, m)), 10))
    scale = mpf(max(map(abs, m)))
    # The sides of the cuts are set by the invariants whose sign is opposite to the largest one's.
    i0 = lambda x, k: abs(mpf(x)) * mpf(k * 1e-50 if (x > 0) == (max(m, key=abs) > 0) else 1e-36)
    M = [mpc(x, i0(x, k)) / scale for x, k in zip((m[2], m[0], m[1]), (1, 3, 8))]
    inverse = matrix([[0, M[2], M[1]], [M[2], 0, M[0]], [M[1], M[0], 0]]) ** -1
    b = [sum(inverse[i, j] for i in range(3)) for j in range(3)]
    logs = [log(-x) for x in M]
    x, y, c = sorted(M, key=abs)
    root = sqrt((1 + x / c - y / c) ** 2 - 4 * x / c)
    z, w = (1 + x / c - y / c + root) / 2, (1 + x / c - y / c - root) / 2
    scalar = (2 * li2(z) - 2 * li2(w) + (log(-x) - log(-c)) * (log(1 - z) - log(1 - w))) / (root * c)

    def mean(n):
        return fprod(map(factorial, n)) / factorial(sum(n) + len(n) - 1)

    def lower(n, j):
        return tuple(p - (i == j) for i, p in enumerate(n))

    def source(n, j):
        if n[j]:
            return 2 * mean(n) - n[j] * J(lower(n, j))
        p, q = n[j - 1], n[j - 2]
        return 2 * mean(n) - mean((p, q)) * (logs[j] + harmonic(p) + harmonic(q) - 2 * harmonic(p + q + 1))

    known = {}

    def J(n):
        if n not in known:
            known[n] = (I(n) - sum(b[j] * source(n, j) for j in range(3))) / ((sum(n) + 2) * sum(b))
        return known[n]

    def I(n):
        if not any(n):
            return scalar
        a = next(i for i in range(3) if n[i])
        n = lower(n, a)
        return sum(inverse[a, j] * (source(n, j) + (sum(n) + 2) * J(n)) for j in range(3))

    for dim, labels in NUMERATORS:
        n = tuple(labels.count(k) for k in (1, 2, 3))
        value = I(n) / scale if dim == "ndi" else J(n) + mean(n) * log(scale)
        yield [float(part) if abs(part) > abs(value) * 1e-30 else 0 for part in (value.real, value.imag)]


def points(count):
    yield from [(1, 1, 1), (1, 1, 4), (-1, -4, -1), (1, -1, 1), (1, 1 + 2**-52, 1e-30), (-1, 1e-12, -1)]
    yield from [(1e300, -2e300, 3e300), (3e-300, 1e-300, 2e-300), (1e200, -1e-200, 3e-200), (1e-20, 1e20, 1e20)]
    rng = random.Random(1)
    power = lambda a, b: 10 ** rng.uniform(a, b)
    sign = lambda: rng.choice((-1, 1))
    for k in range(count):
        r = power(-4, 0) if k % 12 < 6 else rng.random()
        m = [
            [rng.uniform(-10, 10) for _ in range(3)],
            [sign() * power(-8, 8) for _ in range(3)],
            [sign() * power(-2, 2) for _ in range(3)],
            [1, r * r, (1 + r) ** 2 * (1 + sign() * power(-16, -1))],
            [1, r * r, (1 + r) ** 2 * (1 + sign() * power(-2, -0.3))],
            [1, sign() * (1 + sign() * power(-15, -0.5)), sign() * power(-12, 0)],
        ][k % 6]
        rng.shuffle(m)
        overall = sign() * power(-3, 3)
        yield [overall * x for x in m]


if __name__ == "__main__":
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 48
    cases = ",\n".join(json.dumps({"m": m, "values": list(triangle(m))}, separators=(",", ":")) for m in points(count))
    print(f'{{"about": {json.dumps(ABOUT)},\n"numerators": {json.dumps(NUMERATORS)},\n"cases": [\n{cases}\n]}}')
