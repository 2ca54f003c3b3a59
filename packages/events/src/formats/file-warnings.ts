// What the next program will make of a file, where that is not what the user expects.
import { type RunHeader, subprocessesOf } from '../record/run-header.js';
import type { EventSurvey } from './event-survey.js';

/** Names the particles whose PDG codes other programs do not know. */
export function warningOnCodes(run: RunHeader): string | undefined {
  const legs = subprocessesOf(run).flatMap((subprocess) => subprocess.legs);
  const codes = legs
    .filter(({ pdgId, hasMadeUpId }) => pdgId === 0 || hasMadeUpId)
    .map(({ name, pdgId }) => `${name} the ${pdgId === 0 ? '' : 'made-up '}code ${pdgId}`);
  if (codes.length === 0) return undefined;
  return `The events give ${[...new Set(codes)].join(', ')}, which other programs do not know. Give each such particle a pdgCode.`;
}

/** What a Les Houches file cannot hold of the surveyed events. */
export function warningsOnLesHouches(survey: EventSurvey): string[] {
  const { events, offAxis, showered } = survey;
  return [
    offAxis > 0 &&
      `In ${offAxis} of ${events} events the incoming particles do not collide along the z axis, as a Les Houches ` +
        'file requires, so Pythia would drop them. For other programs, write HepMC3 (.hepmc).',
    showered > 0 &&
      `${showered} of ${events} events have particles with a generator's own status, such as the steps of a shower. ` +
        'A Les Houches file has no code for them, so they are left out; the final state is whole.',
  ].filter((warning) => warning !== false);
}
