export * from './strict.js';
export * as default from './strict.js';
