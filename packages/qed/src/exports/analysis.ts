export type * from '@qedjs/analysis';
export {
  AmplitudeFit,
  angularTable,
  energyTable,
  fitAmplitudes,
  ResultTable,
} from '@qedjs/analysis';
