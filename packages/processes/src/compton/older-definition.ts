// Spherical coordinates in the electron rest frame are ComptonSphericalLayout(ComptonRestSystem()).
import {
  AbstractFourMomentum,
  AbstractModelDefinition,
  buildMomenta,
  coordinateRanges,
  defineMethod,
  generateMomenta,
  implement,
  listOf,
  PhasespaceDefinitionInterface,
  phaseSpaceFactor,
  pointOf,
  unsafeBuildMomenta,
} from '@qedjs/base';
import { ElectronRestFrame, phasespaceDefinitionOf, SphericalCoordinateSystem } from '@qedjs/core';
import { ComptonSphericalLayout, solidAngleFactor } from './layouts.js';
import { Compton } from './process.js';

const Definition = phasespaceDefinitionOf(SphericalCoordinateSystem, ElectronRestFrame);
const layout = new ComptonSphericalLayout();

implement(PhasespaceDefinitionInterface, [Compton, AbstractModelDefinition, Definition], {
  generateIncomingMomenta: (process, model, _, before) =>
    buildMomenta(process, model, layout.inLayout, before),
  generateOutgoingMomenta: (process, model, _, before, after) =>
    generateMomenta(process, model, layout, before, after)[1],
});

defineMethod(
  unsafeBuildMomenta,
  [Compton, AbstractModelDefinition, listOf(AbstractFourMomentum), Definition, listOf(Number)],
  (process, model, incoming, _, after) =>
    unsafeBuildMomenta(process, model, incoming, layout, after),
);
defineMethod(coordinateRanges, [Compton, AbstractModelDefinition, Definition], (process, model) =>
  coordinateRanges(process, model, layout),
);
defineMethod(
  phaseSpaceFactor,
  [pointOf(Compton, AbstractModelDefinition, Definition)],
  solidAngleFactor,
);
