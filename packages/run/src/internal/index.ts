// For the sibling packages alone; none of this is public.
export { executeOnly } from '../execute.js';
export { instanceOf, isA, isCheckable, isCheckableClass, partsOf } from '../plugins/instances.js';
export { Plugins } from '../plugins/plugins.js';
export { whereThrown } from '../plugins/where-thrown.js';
export { beamOf } from '../setup/beams.js';
export { cautionsAbout } from '../setup/cautions.js';
export { chooseProcess, type ChosenProcess } from '../setup/choose-process.js';
export { askingForCuts, cutsOf } from '../setup/cuts.js';
export { kernelPathOf } from '../setup/kernel-path.js';
export { prepareRun, type ProcessKind } from '../setup/run.js';
export { flatMomenta, samplePoints } from '../setup/sample-points.js';
export { parseBeam, type BeamText } from '../spec/beam-text.js';
export { settingsCodec, type Settings } from '../spec/card-settings.js';
export { SettingError, atSetting, decode } from '../spec/codecs.js';
export { cutSettings } from '../spec/cut-settings.js';
export { executionCodecs, physicsCodecs, type RunDescription } from '../spec/settings.js';
export { parseSpins } from '../spec/spins-text.js';
export { version } from '../version.js';
