import type { Backend } from './types';

export const pureBackend = (loadError: Error | null): Backend =>
  Object.freeze({ name: 'pure', isa: null, binary: null, loadError });
