export * from './laser/index.js';
