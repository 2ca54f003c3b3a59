import { AbstractModelDefinition, implement } from 'qedjs/base';

/** A real scalar field with the interaction −λφ⁴/4!. */
export class QuarticModel extends AbstractModelDefinition {
  constructor(readonly lambda = 0.1) {
    super();
  }
}

/** The model with its default coupling. */
export const quartic = new QuarticModel();

implement(AbstractModelDefinition, QuarticModel, {
  fundamentalInteractionType: () => 'quartic',
  // These two let the command change the coupling, with --set lambda=0.2.
  modelParameters: ({ lambda }) => ({ lambda: { value: lambda, massDimension: 0 } }),
  withParameters: (model, { lambda = model.lambda }) => new QuarticModel(lambda),
});
