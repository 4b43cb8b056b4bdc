// exact-sign/pure: no addon and no Node import, so it also runs in browsers and edge runtimes.
// It has the typings of the default entry.

export * from './api/common';
export * from './functions/columns';
export * from './functions/predicates';
export { sign, fastsign, createSign } from './functions/values';
