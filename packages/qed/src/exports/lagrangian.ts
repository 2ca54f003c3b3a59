export type * from '@qedjs/lagrangian';
export {
  Formula,
  formula,
  GaugeTheory,
  generateLibrary,
  invariantsOf,
  LagrangianModel,
} from '@qedjs/lagrangian';
