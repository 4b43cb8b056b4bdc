const madeByName = new Map();

/** Inputs and right answers are the same for every instruction set, and slow to make. */
export function madeOnce(name, make) {
  if (!madeByName.has(name)) madeByName.set(name, make());
  return madeByName.get(name);
}
