import { openEvents } from '@qedjs/events/node';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { json, jsonOf, qed, qedProcess, refusal, useScratchFolder } from '../command/support.js';

useScratchFolder();

const words = (line) => `rate ${line}`.split(' ');
const reference = 'emission --a0 1 --eta 0.1 --polarization circular';
const laboratory = 'emission --polarization circular --wavelength 800nm';

test('gives the reference rates and the reference pulse', async () => {
  expect((await json(...words(reference))).value / 0.003447351775).toBeCloseTo(1, 6);
  const pairs = await json(...words('pair --a0 1 --eta 1.0023745 --polarization linear'));
  expect(Math.abs(pairs.value / 4.2004e-5 - 1)).toBeLessThan(1e-2);
  const pulse = await json(...words(`${reference} --pulse cos2 --pulse-length 12`));
  expect(pulse).toMatchObject({ value: expect.closeTo(0.03294, 4), method: 'exact' });
});

test('converts laboratory quantities', async () => {
  const found = await json(
    ...words('pair --polarization linear --pulse gauss --duration 3fs --angle 90deg --beam 165GeV'),
    ...['--wavelength', '1 µm', '--intensity', '1e18 W/cm²', '--method=lma', '--precision=1e-2'],
  );
  expect(found.a0).toBeCloseTo(0.85493, 5);
  expect(found.eta).toBeCloseTo((1.239842 * 165e9) / 510998.95 ** 2, 6);
  expect(found.pulseLength).toBeCloseTo((2 * Math.PI * 0.299792458 * 3) / 1.6651092, 6);
});

test('warns of a large probability, and of an approximation that was not asked for', async () => {
  const long = words(`${reference} --pulse cos2 --pulse-length 1e5`);
  const { status, stdout, stderr } = await qed(...long);
  expect(status).toBe(0);
  expect(stdout).toMatch(/269\.9\d+ ± .*locally monochromatic/);
  expect(stderr).toMatch(/too long for the exact method[^]*is not small/);
  expect(await refusal(...long, '--method=exact')).toMatch(/too long/);
});

test.each([
  reference,
  'emission --a0 0.01 --eta 1e-6 --polarization linear',
  'pair --a0 2 --eta 0.05 --polarization circular',
  'pair --a0 0.3 --eta 2 --polarization linear --pulse gauss --pulse-length 3',
])('tabulates a spectrum that holds all the probability: %s', async (line) => {
  const { value } = await json(...words(`${line} --spectrum s.csv`));
  const rows = fs
    .readFileSync('s.csv', 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));
  const sum = rows.reduce((total, [, density]) => total + density, 0) * (rows[1][0] - rows[0][0]);
  expect(Math.abs(sum / value - 1)).toBeLessThan(0.01);
});

test('lists and draws harmonics, and replaces a file only by force', async () => {
  const line = words(
    'pair --a0 1 --eta 0.3 --polarization circular --harmonics 2 --spectrum s.svg',
  );
  expect((await json(...line)).harmonics.map(({ n }) => n)).toEqual([14, 15]);
  expect(fs.readFileSync('s.svg', 'utf8')).toMatch(/n = 15/);
  expect(await refusal(...line)).toMatch(/force/);
  expect((await qed(...line, '--force')).status).toBe(0);
});

test.each(['lhe', 'hepmc', 'csv'])('writes the events of a beam as .%s', async (ending) => {
  const found = await json(
    ...words(
      `${laboratory} --a0 1 --beam gaussian:8GeV,0.1GeV,1mrad --precision 0.02 --events 2001 --out e.${ending}`,
    ),
  );
  const single = await json(...words(`${laboratory} --a0 1 --beam 8GeV`));
  expect(Math.abs(found.value - single.value)).toBeLessThan(4 * found.error);
  const file = await openEvents(`e.${ending}`);
  const events = [];
  for await (const event of file) events.push(event);
  expect(events.length).toBe(2001);
  expect(events[0].particles.map(({ pdgId }) => pdgId)).toEqual([11, 22, 11, 22]);
  expect(file.header.settings.probability.value).toBe(found.value);
});

test("takes a plugin's pulse", () => {
  fs.writeFileSync(
    'pulse.ts',
    `import { AbstractPulsedPlaneWaveField, implement, laserMomentum } from 'qedjs';
    class Hann extends AbstractPulsedPlaneWaveField {}
    implement(AbstractPulsedPlaneWaveField, Hann, {
      referenceMomentum: () => laserMomentum(1e6),
      domain: () => [-12, 12],
      pulseLength: () => 12,
      unsafeEnvelope: (_, phase) => (1 + Math.cos((Math.PI * phase) / 12)) / 2,
    });
    export const hann = new Hann();`,
  );
  const { value } = jsonOf(qedProcess(words(`${reference} --plugin pulse.ts --pulse hann --json`)));
  expect(value).toBeCloseTo(0.03294, 4);
});

test.each([
  ['emission --eta 1 --polarization linear', /--a0/],
  ['emission --a0 1 --polarization linear', /--eta/],
  ['emission --a0 -1 --eta 1 --polarization linear', /a0 must be/],
  ['emission --a0 1 --eta 0 --polarization linear', /η/],
  ['emission --a0 1,5 --eta 1 --polarization linear', /decimal point/],
  ['emission --a0 1 --beam 1GeV --polarization linear', /--wavelength/],
  [`${reference} --pulse cos2`, /--pulse-length/],
  [`${reference} --pulse-length 3`, /go with --pulse/],
  [`${reference} --pulse sech --pulse-length 3`, /cos2, gauss/],
  [`${reference} --pulse gauss --pulse-length 0`, /positive/],
  [`${reference} --precision 0`, /--precision: .*between 0 and 1/],
  [`${reference} --chi 0.1`, /--chi: .*with --eta/],
  [`${reference} --shard 1/2`, /nothing to share out/],
  [`${reference} --out e.lhe`, /--beam/],
  [`${reference} --spectrum s.pdf`, /\.svg/],
  [`${laboratory} --intensity 1e19 --beam 1GeV`, /1e19 needs a unit/],
  ['emission --a0 1 --eta 1', /--polarization circular or linear/],
  ['pair --a0 1 --eta 1e-6 --polarization circular --spectrum s.svg', /nothing to draw/],
])('refuses %s', async (line, message) => {
  expect(await refusal(...words(line))).toMatch(message);
  expect(fs.readdirSync('.')).toEqual([]);
});
