// Plain JavaScript would drop each of these options and arguments, and give another result than was
// asked for. What `map` adds, and what a related call takes, stays accepted.
import * as nodeEvents from '@qedjs/events/node';
import { checkConformance } from '@qedjs/base/testing';
import * as q from '@qedjs/qed';
import { expect, test } from 'vitest';

const { electron, positron, photon, incoming, qed, GeV } = q;

const process = new q.ScatteringProcess([electron, photon], [electron, photon]);
const frame = new q.CenterOfMomentumSystem();
const beams = q.collision(process, qed, { sqrtS: 3 });
const point = new q.PhaseSpacePoint(
  process,
  qed,
  new q.PeakedTwoBodyLayout(frame),
  [3],
  [0.3, 0.4],
);
const [p] = q.momenta(point);
const k = q.laserMomentum(800 * q.nanometre);
const wave = new q.MonochromaticWave(k);
const laser = new q.PlaneWaveQED(wave, { a0: 1, polarization: 'circular' });
const emission = new q.NonlinearCompton();
const thermal = new q.MaxwellBoltzmannParticle(incoming, electron, 0.1);
const binning = { bins: 2, min: 0, max: 1 };
const histogram = new q.Histogram(binning).fill(0.3);
const series = [{ x: [0, 1], y: [1, 2] }];
const hadron = { name: 'h', mass: 1, spin: 0, parity: 1 };
const channel = new q.HadronChannel(hadron, hadron, { cutoff: 1 });
const contact = { from: channel, amplitude: () => -1 };
const problem = {
  channels: [channel],
  potentials: [new q.ContactPotential(contact)],
  J: 0,
  parity: 1,
};
const equation = new q.BetheSalpeterEquation(problem);
const exchange = {
  from: channel,
  meson: hadron,
  lightVertex: () => 1,
  heavyVertex: () => 1,
  cutoff: 1,
};
const theory = () => new q.GaugeTheory().addRealScalar('S');
const random = new q.RandomStream(1);

const mistakes = [
  // A class without parameters
  () => new q.Photon(q.polX),
  () => new q.DecayRestSystem(125 * GeV),
  () => new q.OffShellDecaySystem(125 * GeV),
  () => new q.CMSEnergy(3),
  () => new q.NonlinearCompton(q.spinUp),
  () => new q.HeadOnSystem(new q.Energy(1)),
  () => new q.AllSpin(1),
  () => new q.GaugeTheory({ unit: q.me }),
  () => new (class Own extends q.ModelDefinition {})({ coupling: 2 }),
  // One argument too many
  () => q.isOnShell(p, 1, 1e-3),
  () => q.momenta(point, incoming, 1),
  () => new q.ParticleStateful(incoming, electron, p, q.spinUp),
  () => new q.InPhaseSpacePoint(process, qed, point.layout, [3], [0.3, 0.4]),
  () => new q.PhaseSpacePoint(process, qed, point.layout, [3], [0.3, 0.4], q.spinUp),
  () => new q.CoordinateMap(process, qed, point.layout, [3]),
  () => new q.TwoBodyRestSystem(new q.Energy(2), 'x'),
  () => new q.TwoBodyTargetSystem(new q.Energy(2), 'x'),
  () => new q.FlatPhaseSpaceLayout(frame, { cuts: [] }),
  () => new q.BetaX(0.1, 0.2, 0.3),
  () => new q.Boost(0.1, 0.2),
  () => new q.Rotation('z', 90, 'deg'),
  () => new q.Compton(q.spinUp, q.polX, q.spinUp),
  () => new q.StandardModel({ 'mass.Z': 90 }, { unit: GeV }),
  () => new q.GaussianPulse(k, 10, q.polX),
  () => new q.MonochromaticWave(k, 2),
  () => q.totalCrossSection(beams, { precision: 1e-2 }),
  () => q.estimateCrossSection(beams, 1e-2),
  () => q.estimateCrossSection(beams, {}, { seed: 2 }),
  () => q.passesCuts(point, [], 'cm'),
  () => q.generateDiagrams(process, qed, { excluded: [electron] }),
  () => process.amplitude(qed, { path: 'numbers' }),
  () => q.helicityAmplitudes(point, { representation: q.chiralRepresentation }),
  () => q.angularTable(process, qed, 3, [0], { cuts: [] }),
  () => new q.EventGenerator(beams, { precision: 0.1 }).generate(1, 42),
  () => q.laserProbability(emission, laser, 0.1, { precision: 1e-3 }),
  () => q.laserSpectrum(emission, laser, 0.1, { method: 'lma' }),
  () => theory().addParameters({ m: 1 }, { unit: q.MeV }),
  () => new q.Histogram(binning, binning),
  () => histogram.fill(0.1, 0.2, 0.3),
  () => q.rand(random, thermal, [2, 3]),
  () => q.rand(random, new q.MaxwellBoltzmann(), [2, 3]),
  // An option that does not exist
  () => q.baseState(electron, incoming, p, q.spinUp, { normalisation: 'unit' }),
  () => q.uSpinor(p, 1, q.spinUp, { normalisation: 'unit' }),
  () => q.quadrature(Math.exp, [0, 1], { tolerance: 1e-3 }),
  () => q.vegas(() => 1, [[0, 1]], { tolerance: 1e-3 }),
  () => new q.EventGenerator(beams, { cut: [] }),
  () => q.energyTable(process, qed, [3], { cut: [] }),
  () => q.massSpectra(beams, { spectra: [{ particles: [1, 2], nbins: 5 }] }),
  () => qed.restrictedTo({ exclude: [electron] }),
  () => new q.TreeAmplitude(process, qed, { backend: 'numbers' }),
  () => new q.GaussianBeam(incoming, electron, { energy: 10, spread: 1 }),
  () => new q.MaxwellJuttnerParticle(incoming, electron, 1, { drift: 0.5 }),
  () => new q.MaxwellJuttnerParticle(incoming, electron, 1, 0.5),
  () => new q.PlaneWaveQED(wave, { a0: 1, polarization: 'circular', approximation: 'lma' }),
  () => new q.LaserEventGenerator(emission, laser, p, { cuts: [{ on: 'E', min: 1 }] }),
  () => q.laserEta({ wavelength: 1, energy: 1e3, angel: 0.3 }),
  () =>
    q.laserParameters({
      wavelength: 1,
      intensity: 1e-9,
      polarization: 'linear',
      energy: 1e3,
      specie: photon,
    }),
  () => new q.Histogram({ ...binning, log: true }),
  () => new q.Histogram({ ...histogram.x, bins: 5 }),
  () => new q.Histogram(binning, { units: 'pb' }),
  () => histogram.inUnits({ X: ['GeV', GeV] }),
  () => theory().addFieldLike('P', 'S', { isComplex: true }),
  () => theory().finish({ gage: 'feynman' }),
  () => new q.HadronChannel(hadron, hadron, { lambda: 1 }),
  () => new q.ContactPotential({ ...contact, cutoff: 1 }),
  () => new q.ExchangePotential({ ...exchange, flavor: 2 }),
  () => new q.BetheSalpeterEquation({ ...problem, nodes: 10 }),
  () => equation.determinant(1.9, { sheet: 'second' }),
  () => equation.findPole(1.9, { sheet: 'second' }),
  () => equation.findPoles({ re: [1.8, 2], imag: [-1, 0] }),
  () => q.f3p3m('ndi', -1, -2, -3, 0, 0, 0, { mu2: 2 }),
  () => q.plotCurves(series, { log: true }),
  () => q.plotCurves(series, { y: { log: true } }),
  () => q.plotCurves([{ ...series[0], errors: [1, 1] }]),
  () => q.plotSpectrum(histogram, { xlabel: 'x' }),
  () => q.drawDiagrams(q.generateDiagrams(process, qed), { cols: 1 }),
  () => checkConformance(electron, { sample: 1 }),
  () => q.defineInterface('Own', { hooks: { f: { function: q.generic('f'), require: true } } }),
];

test.each(mistakes.map((call) => [String(call).replace(/__vi\w+\.|\s+/g, ' '), call]))(
  '%s is refused',
  (_, call) =>
    expect(call).toThrow(
      expect.toSatisfy(
        (error) => error instanceof q.InvalidInputError || error instanceof q.MethodError,
      ),
    ),
);

test('so is an unknown option of a file', async () => {
  await expect(nodeEvents.openEvents('none.lhe', { format: 'lhe' })).rejects.toThrow('no setting');
  const run = { legs: [], beams: [] };
  for (const options of [{ forse: true }, { unit: 'MeV' }])
    await expect(nodeEvents.writeEvents('none/none.lhe', run, [], options)).rejects.toThrow(
      'no setting',
    );
});

test('a table honours beams that it is given', () => {
  const incomings = [
    undefined,
    new q.GaussianBeam(incoming, photon, { energy: 50, energySpread: 1, axis: [0, 0, -1] }),
  ];
  const table = q.energyTable(process, qed, [3], { incoming: incomings, precision: 1e-2 });
  expect(table.total[0]).toBeLessThan(0.5 * q.totalCrossSection(beams));
});

test('what map adds is accepted', () => {
  expect([point].map(q.helicityAmplitudes)).toHaveLength(1);
  expect(Array.from([point], q.helicityAmplitudes)).toHaveLength(1);
  expect([beams].map(q.totalCrossSection)).toEqual([q.totalCrossSection(beams)]);
  expect([beams].map(q.estimateCrossSection)).toEqual([q.estimateCrossSection(beams)]);
  expect([series, series].map(q.plotCurves)).toHaveLength(2);
  expect([electron, positron].map(checkConformance)).toHaveLength(2);
  expect([q.momenta(point)].map(q.invariantsOf)).toHaveLength(1);
});

test('so are the options of a related call, and copies of objects', () => {
  const shared = { title: 't', density: true, force: true, x: { ...binning, label: 'x' } };
  q.plotCurves([{ ...series[0], source: 'run 7' }], shared);
  q.plotSpectrum(histogram, shared);
  q.tikzDiagrams(q.generateDiagrams(process, qed), { title: 't', columns: 2 });
  q.laserEta({ wavelength: 1, intensity: 1e-9, polarization: 'linear', energy: 1e3, duration: 30 });
  equation.determinant(1.9, { re: [1.8, 2], sheets: ['physical'] });
  const beam = new q.GaussianBeam(incoming, electron, { energy: 10, energySpread: 1 });
  expect(new q.GaussianBeam(incoming, electron, { ...beam, energy: 20 }).energySpread).toBe(1);
  expect(new q.PlaneWaveQED(wave, laser).a0).toBe(1);
  expect(new q.Histogram({ ...histogram.x, label: 'x' }, histogram).x.bins).toBe(2);
  expect(q.rand(random, thermal, [0, 0])).toHaveLength(2);
  class Own extends q.ModelDefinition {
    constructor(...args) {
      super(...args);
      [this.coupling] = args;
    }
  }
  expect(new Own(2).coupling).toBe(2);
});

const scalar = (more = {}) => q.defineParticle({ symbol: 'S', spin: 0, mass: 1, ...more });
function totalWith({ particle = {}, rule = () => 1, derived }) {
  const S = scalar(particle);
  const model = q.defineModel({
    name: 'm',
    parameters: { g: 1 },
    derived,
    particles: [S],
    vertices: [{ incoming: [S, S, S], rule }],
  });
  return q.totalCrossSection(
    q.collision(new q.ScatteringProcess([S, S], [S, S]), model, { sqrtS: 3 }),
  );
}
const reaction = { incoming: [3], outgoing: [1, 0.5, 0.5] };

test.each(
  Object.entries({
    vegas: (f) => q.vegas(f, [[0, 1]]),
    quadrature: (f) => q.quadrature(f, [0, 1]),
    squaredAmplitude: (f) =>
      q.estimateDecayWidth(q.pointFromAmplitude({ ...reaction, squaredAmplitude: f })),
    part: (f) => q.massSpectraOfParts(reaction, { f }),
    rule: (f) => totalWith({ rule: f }),
    derived: (f) => totalWith({ derived: f }),
    runningWidth: (f) => totalWith({ particle: { width: 0.1, runningWidth: f } }),
    states: (f) => totalWith({ particle: { states: f } }),
    propagator: (f) => totalWith({ particle: { propagator: f } }),
    contact: (f) =>
      new q.BetheSalpeterEquation({
        ...problem,
        potentials: [new q.ContactPotential({ ...contact, amplitude: f })],
      }).determinant(1.9),
    randmom(f) {
      class Beam extends q.MaxwellBoltzmannParticle {}
      q.defineMethod(q.randmom, [q.RandomStream, Beam], f);
      return q.rand(random, new Beam(incoming, electron, 1));
    },
    envelope(f) {
      class Pulse extends q.GaussianPulse {}
      q.defineMethod(q.unsafeEnvelope, [Pulse, Number], f);
      return q.laserProbability(emission, new q.PlaneWaveQED(new Pulse(k, 5), laser), 0.1);
    },
  }),
)('the function %s may return no promise, undefined or text', (_, run) => {
  for (const f of [async () => 1, () => {}, () => '1'])
    expect(() => run(f), String(f)).toThrow(q.InvalidInputError);
});
