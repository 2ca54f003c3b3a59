export { LaserSampler } from '../laser/sampler.js';
