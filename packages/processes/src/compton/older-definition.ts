// Spherical coordinates in the electron rest frame are ComptonSphericalLayout(ComptonRestSystem()).
import {
  AbstractFourMomentum,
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
import { PerturbativeQED } from '../models/perturbative-qed.js';
import { ComptonSphericalLayout, solidAngleFactor } from './layouts.js';
import { Compton } from './process.js';

const Definition = phasespaceDefinitionOf(SphericalCoordinateSystem, ElectronRestFrame);
const layout = new ComptonSphericalLayout();

implement(PhasespaceDefinitionInterface, [Compton, PerturbativeQED, Definition], {
  generateIncomingMomenta: (process, model, _, before) =>
    buildMomenta(process, model, layout.inLayout, before),
  generateOutgoingMomenta: (process, model, _, before, after) =>
    generateMomenta(process, model, layout, before, after)[1],
});

defineMethod(
  unsafeBuildMomenta,
  [Compton, PerturbativeQED, listOf(AbstractFourMomentum), Definition, listOf(Number)],
  (process, model, incoming, _, after) =>
    unsafeBuildMomenta(process, model, incoming, layout, after),
);
defineMethod(coordinateRanges, [Compton, PerturbativeQED, Definition], (process, model) =>
  coordinateRanges(process, model, layout),
);
defineMethod(phaseSpaceFactor, [pointOf(Compton, PerturbativeQED, Definition)], solidAngleFactor);
