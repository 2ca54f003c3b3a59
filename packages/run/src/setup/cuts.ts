import { feynmanModelOf, feynmanRules } from '@qedjs/amplitudes/rules';
import {
  type AbstractProcessDefinition,
  type Cut,
  type DeclarativeCut,
  InvalidInputError,
  numberIncomingParticles,
  numberOutgoingParticles,
  outgoingParticles,
  type ParticleSelector,
  particleSymbol,
} from '@qedjs/base';
import { applyCut, parseParticles } from '@qedjs/base/internal';
import { DivergenceError } from '@qedjs/core';
import { subprocesses } from '@qedjs/core/sampling';
import { atSetting } from '../spec/codecs.js';
import { cutSettings, parseCut, type CutSetting } from '../spec/cut-settings.js';
import { cutOfTable } from '../spec/cut-table.js';
import type { CutSpec } from '../spec/run-spec.js';
import type { RunDescription } from '../spec/settings.js';
import { onMasslessIn } from './cautions.js';
import type { ChosenProcess } from './choose-process.js';
import { isInequality, parseInequality } from './written-cut.js';

const termsOf = ({ process, model }: ChosenProcess): AbstractProcessDefinition[] =>
  subprocesses(process, model).map((term) => term.process);

/** Refuses a cut that applies to no subprocess now, while its flag is known. */
function checkCut(cut: DeclarativeCut, chosen: ChosenProcess): void {
  const [first, ...others] = termsOf(chosen);
  applyCut(cut, first, others);
}

/** Names, or places in the process: in 2 → 3 the final particles are 3, 4 and 5. */
function parseSelectors(text: string, { process, names }: ChosenProcess): ParticleSelector[] {
  const [before, count] = [numberIncomingParticles(process), numberOutgoingParticles(process)];
  const selectors = text.split(',').flatMap((item): ParticleSelector[] => {
    if (!/^[\d\s]+$/.test(item)) return parseParticles(item, names);
    return (item.match(/\d+/g) ?? []).map((digits) => {
      const number = Number(digits) - before;
      if (number >= 1 && number <= count) return number;
      throw new InvalidInputError(
        `The final particles are numbers ${before + 1} to ${before + count}, not ${digits}.`,
      );
    });
  });
  if (selectors.length === 0) throw new InvalidInputError('Name particles before the colon.');
  return selectors;
}

function declaredCut(
  setting: CutSetting,
  text: string,
  frame: RunDescription['cut-frame'] = 'mixed',
  chosen: ChosenProcess,
): DeclarativeCut[] {
  const { particles, value } = parseCut(setting, text);
  // A cut on all photons asks nothing of a process without any.
  if (
    setting.particles &&
    !termsOf(chosen).some((process) =>
      outgoingParticles(process).some((one) => particleSymbol(one) === setting.particles),
    )
  )
    return [];
  const groups = particles?.split('&').map((group) => parseSelectors(group, chosen)) ?? [];
  const cut = {
    on: setting.on,
    [setting.bound]: value,
    frame: frame !== 'mixed' ? frame : setting.centreOfMomentum ? 'cm' : 'lab',
    ...(groups.length > 1 ? { between: groups } : { particles: groups[0] }),
  } as DeclarativeCut;
  checkCut(cut, chosen);
  return [cut];
}

const isCut = (value: unknown): value is Cut | Cut[] =>
  [value]
    .flat()
    .every((one) =>
      typeof one === 'function'
        ? !/^class\b/.test(String(one))
        : typeof one === 'object' && one !== null && 'on' in one,
    );

/** An item of the key `cut`. An inequality holds in the frame of the run, and a table in its own. */
function furtherCut(
  item: string | CutSpec,
  frame: RunDescription['cut-frame'],
  chosen: ChosenProcess,
): Cut | Cut[] {
  if (typeof item === 'string' && !isInequality(item))
    return chosen.plugins.named(item, 'cut', isCut);
  const cut =
    typeof item === 'string'
      ? { ...parseInequality(item, chosen.names), frame: frame === 'mixed' ? undefined : frame }
      : cutOfTable(item);
  checkCut(cut, chosen);
  return cut;
}

/** The cuts of the flags, those written as inequalities, and those that plugins export. */
export function cutsOf(chosen: ChosenProcess, settings: RunDescription): Cut[] {
  const declared = cutSettings.flatMap((setting) =>
    (settings.cuts?.[setting.key] ?? []).flatMap((text) =>
      atSetting(['cuts', setting.key], () =>
        declaredCut(setting, text, settings['cut-frame'], chosen),
      ),
    ),
  );
  const others = (settings.cut ?? []).flatMap((item) =>
    atSetting('cut', () => furtherCut(item, settings['cut-frame'], chosen)),
  );
  return [...declared, ...others];
}

function askForCut(
  { message, remedy, particles, process }: DivergenceError,
  chosen: ChosenProcess,
): InvalidInputError {
  if (remedy === 'width') {
    const { model } = chosen;
    const hint =
      feynmanRules(model) && feynmanModelOf(model).widthScheme === 'complex-mass'
        ? ' In the complex-mass scheme a particle that is also external has no width, so let that one decay too.'
        : '';
    return new InvalidInputError(
      message.replace('that particle', '$& (--set width.NAME=E)') + hint,
    );
  }
  // A sum over flavours has the names by which a cut reaches all its subprocesses.
  const named = outgoingParticles(
    process && chosen.spelling.includes(';') ? process : chosen.process,
  );
  const symbols = particles.map((n) =>
    particleSymbol(named[n - 1] ?? outgoingParticles(process ?? chosen.process)[n - 1]),
  );
  const advice = {
    energy:
      symbols[0] === 'gamma'
        ? 'a minimum energy: --min-photon-energy E'
        : `a minimum energy: --min-energy ${symbols[0]}:E, or --min-pt`,
    angle: 'a cut on the angle: --max-abs-cos-theta C (such as 0.9), or --min-pt E',
    separation: `a cut that keeps them apart: --min-mass "${symbols.join(' & ')}:E", or --min-delta-r X`,
  };
  const isCollinear = remedy !== 'energy';
  return new InvalidInputError(
    `${message.replace(/ It needs .*/, '')} It needs ${advice[remedy]}.${isCollinear ? onMasslessIn(chosen) : ''}`,
  );
}

/** Does `work`. If the library refuses an infinite total, the error names the flag that mends it. */
export function askingForCuts<T>(chosen: ChosenProcess, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof DivergenceError ? askForCut(error, chosen) : error;
  }
}
