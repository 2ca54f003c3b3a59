export * from '@qedjs/processes';
export * from '@qedjs/amplitudes';
export * from '@qedjs/base';
export * from '@qedjs/core';
export * from '@qedjs/events';
export * from '@qedjs/fields';
export * from '@qedjs/lagrangian';
export * from './plots/index.js';
