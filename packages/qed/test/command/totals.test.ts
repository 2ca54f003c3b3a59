import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { formatEstimate } from '../../dist/cli/print-run.js';
import { compton, expectWithinErrors, json, qed, refusal, useScratchFolder } from './support.js';

useScratchFolder();

const [KLEIN_NISHINA_AT_3, THOMSON] = [144552920163.5281, 6.6524587e11];
const xsec = (...words) => json('xsec', ...words, '--precision=3e-3');

describe('qed xsec', () => {
  it('gives Klein–Nishina in pb, whichever frame the beams are in', async () => {
    for (const beams of [
      ['--sqrt-s=3me'],
      ['--beam1=rest', '--beam2', '4', 'me'],
      ['--beam1=1.25me', '--beam2=2me'],
    ]) {
      const result = await xsec('e- a > e- a', ...beams);
      expect(result).toMatchObject({
        process: 'e- gamma -> e- gamma',
        unit: 'pb',
        converged: true,
      });
      expectWithinErrors(result, KLEIN_NISHINA_AT_3);
    }
  });

  it('takes parameters: σ goes as α²/m² at fixed √s/m', async () => {
    const result = await xsec(
      compton[0],
      '--sqrt-s=6me',
      '--set=mass.e=2me',
      '--set',
      `alphaInverse=${137.035999177 / 3}`,
    );
    expectWithinErrors(result, (KLEIN_NISHINA_AT_3 * 9) / 4);
  });

  it('fixes spins: in the Thomson limit the electron keeps its own', async () => {
    const thomson = [compton[0], '--beam1=rest', '--beam2=1eV', '--spins'];
    expectWithinErrors(await xsec(...thomson, 'up x -> up all'), THOMSON);
    expect((await xsec(...thomson, 'up x -> down all')).value).toBeLessThan(1e-9 * THOMSON);
  });

  it('averages over beam distributions', async () => {
    for (const target of ['thermal:1eV', 'maxwell-boltzmann:1eV'])
      expectWithinErrors(
        await xsec(compton[0], '--beam1', target, '--beam2=gaussian:1eV,0.1eV,1mrad'),
        THOMSON,
      );
  });

  // dσ ∝ (1 + cos²θ) dcosθ for massless pairs, here with E = 50 GeV and pT = E sin θ.
  const share = (from, to) => (3 / 8) * (to - from + (to ** 3 - from ** 3) / 3);
  it.each([
    [['--max-abs-cos-theta=0.5'], share(-0.5, 0.5)],
    [['--min-cos-theta=mu+:0', '--max-cos-theta=3:0.5'], share(0, 0.5)],
    [['--min-theta=60deg', '--max-theta=mu-:90deg'], share(0, 0.5)],
    [['--min-pt=40GeV'], share(-0.6, 0.6)],
    [['--max-abs-eta=1', '--min-eta=μ⁺:0'], share(0, Math.tanh(1))],
    [['--max-delta-r=mu+ & mu-:4'], 2 * share(0, Math.tanh(Math.sqrt(16 - Math.PI ** 2) / 2))],
    [['--min-mass=99GeV', '--max-energy=51GeV', '--min-photon-energy=1TeV'], 1],
  ])('cuts with %j', async (cuts, expected) => {
    const result = await json(
      'xsec',
      'e+ e- -> mu+ mu-',
      '--sqrt-s=100GeV',
      '--precision=1e-2',
      ...cuts,
    );
    expectWithinErrors(result, 8.6854 * expected);
  });

  it('restricts diagrams by order and by particle', async () => {
    const quarks = ['u u~ -> d d~', '--model=sm', '--sqrt-s=91GeV'];
    const gluonOnly = ((8 * Math.PI * 0.118 ** 2) / (27 * 91 ** 2)) * 3.893793722e8;
    expectWithinErrors(await xsec(...quarks, '--max-order=QED=0'), gluonOnly);
    expectWithinErrors(await xsec(...quarks, '--exclude=a,Z', '--exclude=W+'), gluonOnly);
  });

  it('warns that a neutrino is averaged over two helicities, of which one interacts', async () => {
    const words = ['vm e- -> ve mu-', '--model=sm', '--sqrt-s=1GeV'];
    const fermi = (1.16639e-5 ** 2 / Math.PI) * 3.893793722e8; // G²s/π
    expectWithinErrors(await xsec(...words, '--spins=L all'), fermi, 1e-4 * fermi);
    const scan = { values: ['1MeV', '1GeV', '2GeV'] };
    fs.writeFileSync('scan.json', JSON.stringify({ process: words[0], model: 'sm', scan }));
    for (const command of [
      ['xsec', ...words],
      ['table', ...words],
      ['run', 'scan.json'],
    ])
      expect((await qed(...command)).stderr.match(/neutrino.*halves the result/g)).toHaveLength(1);
  });

  it('says in which frame a cut holds, where there are two', async () => {
    const words = [compton[0], '--beam1=rest', '--beam2=4me', '--min-energy=gamma:1me'];
    expect((await qed('xsec', ...words)).stderr).toMatch(/--min-energy.*--cut-frame lab/);
    expect((await xsec(...words, '--cut-frame=lab')).value).toBeLessThan(0.9 * KLEIN_NISHINA_AT_3);
  });

  it('says so, and exits 1, when it misses its precision', async () => {
    const { status, stdout, stderr } = await qed(
      'xsec',
      ...compton,
      '--precision=1e-6',
      '--max-points=5000',
      '--json',
    );
    expect([status, JSON.parse(stdout).converged]).toEqual([1, false]);
    expect(stderr).toMatch(/precision was missed/);
  });

  it.each([
    [['e- gamm -> e- gamma', '--sqrt-s=3me'], /no particle "gamm".*did you mean "gamma"/],
    [['e+ e- -> Z H', '--sqrt-s=1TeV'], /add --model sm/],
    [['e- gamma -> e+ gamma', '--sqrt-s=3me'], /electric charge: -1 comes in and 1 goes out/],
    [['e- gamma -> mu- gamma', '--sqrt-s=1GeV'], /flavour|number/],
    [['e+ e- -> mu+ mu-', '--sqrt-s=200MeV'], /200 MeV is below the threshold.*211.3168 MeV/],
    [['e+ e- -> e+ e-', '--sqrt-s=3me'], /diverges.*--max-abs-cos-theta/],
    [['e- gamma -> e- gamma gamma', '--sqrt-s=3me'], /diverges.*--min-photon-energy/],
    [['Z -> e+ e-', '--model=sm'], /use qed width/],
    [['p p -> t t~', '--sqrt-s=13TeV'], /add --model sm/],
    [['e+ e- -> Z', '--model=sm', '--sqrt-s=91GeV'], /two outgoing particles/],
    [[...compton, '--model=sm'], /diverges.*--set mass.e=E/],
    [[compton[0], '--model=sm', '--beam1=rest', '--beam2=1GeV'], /massless.*--set mass.e=E/],
    [[...compton, '--model=sm', '--set=mass.W=80GeV'], /follows from others.*GF/],
    [[compton[0]], /--sqrt-s/],
    [[compton[0], '--sqrt-s=3'], /--sqrt-s: .*3GeV, or 3me/],
    [[compton[0], '--beam1=1GeV'], /both beam1 and beam2/],
    [[compton[0], '--beam1=1GeV', '--beam2=rest'], /--beam2: gamma is massless/],
    [[compton[0], '--beam1=1keV', '--beam2=1keV'], /--beam1: .*includes the mass/],
    [[...compton, '--model=sn'], /--model: .*did you mean "sm"/],
    [[...compton, '--set=mass.el=1MeV'], /--set: .*did you mean "mass.e"/],
    [[...compton, '--set=mass.e=1'], /needs a unit/],
    [[...compton, '--spins=x up'], /"x" is no state of e-/],
    [[...compton, '--min-pt=mu-:1keV'], /--min-pt: .*does not come out/],
    [[...compton, '--min-pt=1:1keV'], /numbers 3 to 4/],
    [[...compton, '--max-abs-cos-theta=2'], /from 0 to 1/],
    [[...compton, '--precision=0'], /--precision: /],
    [[...compton, '--threads=257'], /from 1 to 256/],
    [[...compton, '--plugin=absent.ts'], /absent.ts: there is no such file/],
  ])('refuses %j', async (words, message) =>
    expect(await refusal('xsec', ...words)).toMatch(message),
  );
});

it('qed width goes off shell: that of a Z into massless pairs grows as its mass', async () => {
  const result = await json('width', 'Z -> e+ e-', '--model=sm', '--sqrt-s=182.376GeV');
  expectWithinErrors(result, 2 * 0.08396539434583977, 1e-12);
});

it('qed width says how to give a massless parent a mass', async () => {
  expect(await refusal('width', 'mu- -> e- ve~ vm', '--model=sm')).toMatch(/--set mass.mu=E/);
});

it('qed bench gives a time per point', async () => {
  const { nsPerPoint, path } = await json('bench', 'e+ e- -> mu+ mu-');
  expect([nsPerPoint > 1, path]).toEqual([true, 'simd']);
});

it('prints an error to two digits, and the value to the same place', () => {
  const estimates = [
    [1.44553e11, 1.234e8],
    [831.557, 0.79],
    [0.0839654, 3e-5],
    [3e-19, 0],
    [0, 0],
  ];
  expect(estimates.map(([value, error]) => formatEstimate({ value, error }))).toEqual([
    '(1.4455 ± 0.0012)e+11',
    '831.56 ± 0.79',
    '0.083965 ± 0.000030',
    '(3.000000000000 ± 0.000000000000)e-19',
    '0',
  ]);
});

describe('the edges of a total', () => {
  it('refuses cuts that let nothing pass, but tabulates 0 where they are not yet open', async () => {
    const muons = ['e+ e- -> mu+ mu-', '--min-pt=200MeV'];
    expect(await refusal('xsec', ...muons, '--sqrt-s=300MeV')).toMatch(/cut on pt.*out of reach/);
    const { stdout } = await qed('table', ...muons, '--sqrt-s=300MeV,1GeV', '--csv');
    expect(stdout).toMatch(/^0\.3,0,0\n1,7[56]\d{3}\./m);
  });

  it('keeps all three islands that tight cuts leave, one for each photon', async () => {
    const photons = ['e+ e- -> a a a', '--beam1=8me', '--beam2=2.2me', '--cut-frame=cm'];
    const cuts = [
      '--min-photon-energy=0.3me',
      '--min-pt=0.062234me',
      '--max-pt=1.101026me',
      '--min-eta=-1.918188',
    ];
    const result = await json(
      'xsec',
      ...photons,
      ...cuts,
      '--precision=0.01',
      '--max-points=3e6',
      '--seed=3',
      '--threads=1',
    );
    expectWithinErrors(result, 4.145e6, 1e4); // the mean of twelve seeds; two islands give 2.8e6
  });

  it('keeps its digits however fast the centre of momentum moves', async () => {
    const beams = ['--beam1=1e9me', '--beam2=2e-9me']; // s = 9 me²
    expectWithinErrors(await xsec(compton[0], ...beams), KLEIN_NISHINA_AT_3);
  });

  it('refuses energies whose powers would overflow', async () => {
    expect(await refusal('xsec', compton[0], '--sqrt-s=1e75GeV')).toMatch(/1e-30 to 1e30 eV/);
    expect(await refusal('xsec', ...compton, '--set=mass.e=1e-200GeV')).toMatch(/1e-30 to 1e30/);
  });

  it('warns if only a width keeps the total finite', async () => {
    const tops = ['xsec', 'e+ e- -> t t~ g', '--model=sm', '--sqrt-s=600GeV', '--precision=0.1'];
    expect((await qed(...tops)).stderr).toMatch(/Only width\.t keeps soft radiation/);
    expect((await qed(...tops, '--min-energy=g:10GeV')).stderr).toBe('');
  });
});
