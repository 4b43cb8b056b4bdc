import assert from 'node:assert/strict';

/** What `action` throws. Fails if it returns. */
export function thrownBy(action) {
  let result;
  try {
    result = action();
  } catch (error) {
    return error;
  }
  return assert.fail(`Expected an error, but got ${String(result)}`);
}

export function assertError(action, code, type, message = /./) {
  const error = thrownBy(action);
  assert.equal(error.code, code, error.message);
  assert.equal(error.name, type.name);
  assert.match(error.message, message);
  return error;
}

export const assertInvalid = (action, message?) =>
  assertError(action, 'ERR_SIGN_INVALID', TypeError, message);

export const assertUsage = (action, message?, type = TypeError) =>
  assertError(action, 'ERR_SIGN_USAGE', type, message);

export function assertCause(action, cause) {
  const error = assertInvalid(action);
  assert.ok(Object.hasOwn(error, 'cause'), 'The error has no cause');
  assert.ok(Object.is(error.cause, cause), 'The cause is not the value that was thrown');
}

export const INVALID = Symbol('invalid');

/** Checks one value's outcome through every function that takes single values. */
export function assertOutcome(api, value, expected, label?) {
  const code = expected === INVALID ? -2 : Number.isNaN(expected) ? 2 : expected;
  assert.equal(api.sign(value, 2), code + 2, label);
  assert.equal(api.signCodes([value])[0], code, label);
  for (const signOf of [api.sign, api.fastsign, api.createSign()]) {
    if (expected === INVALID) assertInvalid(() => signOf(value));
    else assert.equal(signOf(value), expected, label);
  }
}

export const throwing = (thrown) => () => {
  throw thrown;
};

export function revokedProxy(target = {}) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

export const detach = (buffer) => structuredClone(buffer, { transfer: [buffer] });

export function countsOf(codes) {
  const tally = [0, 0, 0, 0, 0];
  for (let i = codes.length; i-- > 0;) tally[codes[i] + 2]++;
  const [invalid, negative, zero, positive, nan] = tally;
  return { negative, zero, positive, nan, invalid };
}

/** Gives whole numbers below a limit. */
export function seededRandom(seed) {
  return (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
}

export function assertCodes(api, values, expected, options?) {
  assert.deepEqual(api.signCodes(values, options), Int8Array.from(expected));
  assert.deepEqual(api.signCounts(values, options), countsOf(expected));
}

export const assertNaN = (action) => assertError(action, 'ERR_SIGN_NAN', RangeError, /'propagate'/);

/** The same as `assertOutcome`, for the strict entry. */
export function assertStrictOutcome(api, value, expected, label?) {
  const code = expected === INVALID ? -2 : Number.isNaN(expected) ? 2 : expected;
  assert.equal(api.sign(value, { codeshift: 0 }), code, label);
  const calls = [
    [() => api.sign(value), code],
    [() => api.createSign()(value), code],
    [() => api.isNegative(value), code === -1],
    [() => api.isZero(value), code === 0],
    [() => api.isPositive(value), code === 1],
    [() => api.isNonNegative(value), code >= 0],
    [() => api.isNonPositive(value), code <= 0],
  ];
  for (const [call, result] of calls) {
    if (code === -2) assertInvalid(call);
    else if (code === 2) assertNaN(call);
    else assert.equal(call(), result, label);
  }
  if (code === -2 && value !== null) assertInvalid(() => api.signCodes([value]));
  else assert.equal(api.signCodes([value])[0], code, label);
}
