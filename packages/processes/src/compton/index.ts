import './amplitude.js';
import './older-definition.js';
import './total.js';

export { ComptonRestSystem, ComptonSphericalLayout } from './layouts.js';
export { Compton } from './process.js';
