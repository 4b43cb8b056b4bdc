// How a value is labelled. The labels are model-labelled, and were set before any value was read.

/** It must get this sign. */
export const reads = (sign, value) => ({ sign, value, mustRead: true });

/** This is its sign, and a refusal is acceptable. */
export const means = (sign, value) => ({ sign, value });

/** It must be refused. */
export const signless = (value) => ({ value });

/** It has no sign, but converts, so only the name of its class shows that. */
export const signlessByName = (value) => ({ value, needsName: true });

export const withFields = (Class, fields) => Object.assign(new Class(), fields);
