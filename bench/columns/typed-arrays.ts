// One call for a whole typed array.

import { codesWork, countsWork, digestOf, forEntries, loadPeer, withVariable } from '../case';
import type { Api, Entry, Group, Work } from '../case';
import { randomBytes, randomFloats } from '../inputs';
import { callEach } from '../analyzer/values';

const IN_CACHE = 16_384;
const MILLION = 1e6;

const INTEGER_KINDS = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
};

type Numeric = Float64Array | InstanceType<(typeof INTEGER_KINDS)[keyof typeof INTEGER_KINDS]>;

function signArrayWork({ signArray }: Api, values: Numeric): Work {
  const out = values.slice() as Float64Array;
  const run = (): unknown => signArray(values as Float64Array, { out });
  return { items: values.length, run, digest: () => digestOf(out) };
}

const signCountsWork = ({ signCounts }: Api, values: Float64Array): Work =>
  countsWork(values.length, () => signCounts(values));

const CODE_BY_ORDER = Int8Array.of(2, 1, -1, 0);
const SIGN_BY_ORDER = Float64Array.of(NaN, 1, -1, 0);

function branchlessCodes(values: Float32Array | Float64Array, out: Int8Array): void {
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    out[i] = CODE_BY_ORDER[+(x >= 0) | (+(x <= 0) << 1)];
  }
}

function branchlessSigns(values: Float64Array, out: Float64Array): void {
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    out[i] = SIGN_BY_ORDER[+(x >= 0) | (+(x <= 0) << 1)];
  }
}

function mathSigns(values: Float64Array, out: Float64Array): void {
  for (let i = 0; i < values.length; i++) out[i] = Math.sign(values[i]);
}

function branchlessCounts(values: Float64Array): Work {
  return countsWork(values.length, () => {
    let negative = 0;
    let positive = 0;
    let nan = 0;
    // eslint-disable-next-line @typescript-eslint/prefer-for-of -- the index is faster
    for (let i = 0; i < values.length; i++) {
      const x = values[i];
      negative += +(x < 0);
      positive += +(x > 0);
      nan += +(x !== x);
    }
    return { negative, positive, nan, zero: values.length - negative - positive - nan };
  });
}

function memcpy(values: Float64Array): Work {
  const out = values.slice();
  const run = (): void => {
    out.set(values);
  };
  return { items: values.length, run };
}

interface Tensor {
  dataSync(): Float32Array;
  dispose(): void;
}

interface TensorFlow {
  setBackend(name: string): Promise<boolean>;
  tensor1d(values: Float32Array): Tensor;
  sign(x: Tensor): Tensor;
}

/** It has no float64, so it gets float32. The input is already a tensor, and no result is read. */
async function tensorFlow(values: Float64Array): Promise<Work> {
  const tf = loadPeer('@tensorflow/tfjs-core') as TensorFlow;
  loadPeer('@tensorflow/tfjs-backend-wasm');
  if (!(await tf.setBackend('wasm'))) throw new Error('The wasm backend did not start');
  const input = tf.tensor1d(Float32Array.from(values));
  const run = (): void => {
    tf.sign(input).dispose();
  };
  // It does not keep NaN, so only the other elements are compared.
  const digest = (): number =>
    digestOf(
      tf
        .sign(input)
        .dataSync()
        .map((sign, i) => (Number.isNaN(values[i]) ? NaN : sign)),
    );
  return { items: values.length, run, digest };
}

function floatCases(values: () => Float64Array, entries?: Entry[]): Group {
  return {
    'a `Math.sign` loop': () => callEach(values(), Math.sign),
    ...forEntries((api) => signArrayWork(api, values()), entries),
    numpy: () => ({ numpy: values(), dtype: 'float64' }),
    memcpy: () => memcpy(values()),
  };
}

function isaCases(work: (api: Api) => Work, isas = ['avx2', 'sse2', 'portable']): Group {
  const setupFor = (isa: string) => (): Work | undefined => {
    const api = withVariable('EXACT_SIGN_ISA', isa);
    return api && work(api);
  };
  return Object.fromEntries(isas.map((isa) => [isa, setupFor(isa)]));
}

/** A CPU can learn 16,384 branches by heart. Five columns in turn are too many, yet fit in cache. */
function fiveInTurn<Out extends Float64Array | Int8Array>(
  Kind: new (length: number) => Out,
  work: (values: Float64Array, out: Out) => unknown,
): Work {
  const all = randomFloats(5 * IN_CACHE);
  const columns = [0, 1, 2, 3, 4].map((i) => all.subarray(i * IN_CACHE, (i + 1) * IN_CACHE));
  const out = new Kind(IN_CACHE);
  const run = (): void => {
    for (const values of columns) work(values, out);
  };
  return { items: all.length, run, digest: () => digestOf(out) };
}

const signsInTurn = ({ signArray }: Api): Work =>
  fiveInTurn(Float64Array, (values, out) => signArray(values, { out }));
const codesInTurn = ({ signCodes }: Api): Work =>
  fiveInTurn(Int8Array, (values, out) => signCodes(values, { out }));

const inCache = (): Float64Array => randomFloats(IN_CACHE);

function againstNumpy(dtype: string, values: () => Numeric): Group {
  return {
    numpy: () => ({ numpy: values(), dtype }),
    ...forEntries((api) => signArrayWork(api, values()), ['default', 'pure']),
    'one thread': () => {
      const api = withVariable('EXACT_SIGN_THREADS', '1');
      return api && signArrayWork(api, values());
    },
    ...isaCases((api) => signArrayWork(api, values()), ['avx2']),
  };
}

function integerCases(dtype: keyof typeof INTEGER_KINDS, length: number): Group {
  const Kind = INTEGER_KINDS[dtype];
  return againstNumpy(dtype, () => new Kind(randomBytes(length * Kind.BYTES_PER_ELEMENT)));
}

export const columnGroups: Record<string, Group> = {
  '`signArray`, 16,384 float64': {
    ...floatCases(inCache),
    ...isaCases((api) => signArrayWork(api, inCache())),
    'TensorFlow.js wasm on float32': () => tensorFlow(inCache()),
  },
  'the same, five columns in turn': {
    'a branchless loop': () => fiveInTurn(Float64Array, branchlessSigns),
    ...forEntries(signsInTurn),
    ...isaCases(signsInTurn),
    'a `Math.sign` loop': () => fiveInTurn(Float64Array, mathSigns),
    '`out.set(input)`': () => {
      const { run, items } = fiveInTurn(Float64Array, (values, out) => {
        out.set(values);
      });
      return { run, items };
    },
  },
  '`signCodes`, five such columns in turn': {
    'a branchless loop': () => fiveInTurn(Int8Array, branchlessCodes),
    ...forEntries(codesInTurn),
    ...isaCases(codesInTurn),
  },
  '`signCounts`, 16,384 float64': {
    'a branchless loop': () => branchlessCounts(inCache()),
    ...forEntries((api) => signCountsWork(api, inCache())),
    ...isaCases((api) => signCountsWork(api, inCache())),
  },
  '`signCodes`, 16,384 float32': {
    'a branchless loop': () => {
      const [values, out] = [Float32Array.from(inCache()), new Int8Array(IN_CACHE)];
      const run = (): void => {
        branchlessCodes(values, out);
      };
      return { items: IN_CACHE, run, digest: () => digestOf(out) };
    },
    ...forEntries((api) => codesWork(api, Float32Array.from(inCache()))),
    ...isaCases((api) => codesWork(api, Float32Array.from(inCache()))),
  },
  '`signArray`, 8 float64': {
    'a `Math.sign` loop': () => callEach(randomFloats(8), Math.sign),
    ...forEntries((api) => signArrayWork(api, randomFloats(8))),
  },
  '`signArray`, a million float64': againstNumpy('float64', () => randomFloats(MILLION)),
  '`signArray`, a million int32': integerCases('int32', MILLION),
  '`signArray`, a million int64': integerCases('int64', MILLION),
  '`signArray`, 20 million float64': {
    ...againstNumpy('float64', () => randomFloats(20 * MILLION)),
    memcpy: () => memcpy(randomFloats(20 * MILLION)),
  },
};

/** Each integer type, and the lengths around which the default entry turns to the addon. */
export const detailGroups: Record<string, Group> = {};
for (const dtype of Object.keys(INTEGER_KINDS) as (keyof typeof INTEGER_KINDS)[]) {
  detailGroups[`detail: 16,384 ${dtype}`] = integerCases(dtype, IN_CACHE);
}
const WORK_BY_NAME = { signArray: signArrayWork, signCodes: codesWork, signCounts: signCountsWork };
for (const [name, work] of Object.entries(WORK_BY_NAME)) {
  for (const length of [32, 112, 256]) {
    detailGroups[`detail: ${name} of ${length}`] = forEntries(
      (api) => work(api, randomFloats(length)),
      ['pure', 'default', 'native'],
    );
  }
}
