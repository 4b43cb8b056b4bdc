// One call for a whole column.

import type * as Arrow from 'apache-arrow';
import type { SignCounts } from '../lib/index';
import { digestOf, forEntries, load, loadEntry, loadPeer } from './case';
import type { Api, Entry, Group, Work } from './case';
import { predictableFloats, randomBytes, randomFloats, seededRandom } from './inputs';
import { callEach } from './scalar-cases';

const IN_CACHE = 16_384;
const MILLION = 1e6;

export const SHORT_LENGTHS = [1, 8, 32, 71, 72, 128, 1024];
export const INTEGER_LENGTHS = [IN_CACHE, MILLION];
export const INTEGER_KINDS = {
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

function signCodesWork({ signCodes }: Api, values: Iterable<unknown> & { length: number }): Work {
  const out = new Int8Array(values.length);
  const run = (): unknown => signCodes(values, { out });
  return { items: values.length, run, digest: () => digestOf(out) };
}

function countsWork(items: number, count: () => Omit<SignCounts, 'invalid'>): Work {
  const digest = (): number => {
    const { negative, zero, positive, nan } = count();
    return negative + 7 * zero + 49 * positive + 343 * nan;
  };
  return { items, run: count, digest };
}

const signCountsWork = ({ signCounts }: Api, values: Float64Array): Work =>
  countsWork(values.length, () => signCounts(values));

function branchlessCodes(values: Float64Array): Work {
  const table = Int8Array.of(2, 1, -1, 0);
  const out = new Int8Array(values.length);
  const run = (): void => {
    for (let i = 0; i < values.length; i++) {
      const x = values[i];
      out[i] = table[+(x >= 0) | (+(x <= 0) << 1)];
    }
  };
  return { items: values.length, run, digest: () => digestOf(out) };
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

function withVariable(name: string, value: string): Api {
  process.env[name] = value;
  return loadEntry('default');
}

function floatCases(values: () => Float64Array, entries?: Entry[]): Group {
  return {
    'Math.sign loop': () => callEach(values(), Math.sign),
    ...forEntries((api) => signArrayWork(api, values()), entries),
    numpy: () => ({ numpy: values(), dtype: 'float64' }),
    memcpy: () => memcpy(values()),
  };
}

function threadCases(length: number): Group {
  return {
    ...floatCases(() => randomFloats(length), ['default']),
    'default, one thread': () =>
      signArrayWork(withVariable('EXACT_SIGN_THREADS', '1'), randomFloats(length)),
  };
}

function isaCases(work: (api: Api, values: Float64Array) => Work): Group {
  const isas = process.arch === 'x64' ? ['avx2', 'sse2', 'portable'] : ['portable'];
  const setupFor = (isa: string) => (): Work | undefined => {
    try {
      return work(withVariable('EXACT_SIGN_ISA', isa), inCache());
    } catch (error) {
      if (error instanceof RangeError) return undefined; // The CPU lacks it.
      throw error;
    }
  };
  return Object.fromEntries(isas.map((isa) => [`default, ${isa}`, setupFor(isa)]));
}

function decimalVector(): Arrow.Vector<Arrow.Decimal> {
  const arrow = load('apache-arrow') as typeof Arrow;
  const random = seededRandom();
  const data = new Uint32Array(4 * MILLION);
  for (let i = 0; i < data.length; i += 4) {
    data.fill(random() < 0.5 ? -1 : 0, i, i + 4)[i] = random() * 2 ** 31;
  }
  const nullBitmap = new Uint8Array(MILLION / 8).map(() => ~(1 << (random() * 8)));
  const type = new arrow.Decimal(2, 38, 128);
  return arrow.makeVector(arrow.makeData({ type, length: MILLION, data, nullBitmap }));
}

/** The cheapest right loop: it reads the words, and converts nothing. */
function getLoop(vector: Arrow.Vector<Arrow.Decimal>): Work {
  const out = new Int8Array(vector.length);
  const run = (): void => {
    for (let i = 0; i < out.length; i++) {
      const words = vector.get(i);
      out[i] = words ? (words[3] >> 31) | +((words[0] | words[1] | words[2] | words[3]) !== 0) : -2;
    }
  };
  return { items: out.length, run, digest: () => digestOf(out) };
}

/** A CPU can learn 16,384 branches by heart. Five columns in turn are too many, yet fit in cache. */
function fiveInTurn(work: (values: Float64Array, out: Float64Array) => unknown): Work {
  const all = randomFloats(5 * IN_CACHE);
  const columns = [0, 1, 2, 3, 4].map((i) => all.subarray(i * IN_CACHE, (i + 1) * IN_CACHE));
  const out = new Float64Array(IN_CACHE);
  const run = (): void => {
    for (const values of columns) work(values, out);
  };
  return { items: all.length, run, digest: () => digestOf(out) };
}

const inCache = (): Float64Array => randomFloats(IN_CACHE);

export const columnGroups: Record<string, Group> = {
  'signArray, 16,384 float64': {
    ...floatCases(inCache),
    ...isaCases(signArrayWork),
    'TensorFlow.js wasm, float32': () => tensorFlow(inCache()),
  },
  'signArray, five columns of 16,384 float64 in turn': {
    'Math.sign loop': () =>
      fiveInTurn((values, out) => {
        for (let i = 0; i < values.length; i++) out[i] = Math.sign(values[i]);
      }),
    ...forEntries(
      ({ signArray }) => fiveInTurn((values, out) => signArray(values, { out })),
      ['default', 'pure'],
    ),
  },
  'signArray, 16,384 positive float64': floatCases(() => predictableFloats(IN_CACHE), ['default']),
  'signCodes, 16,384 float64': {
    'branchless JS': () => branchlessCodes(inCache()),
    ...forEntries((api) => signCodesWork(api, inCache())),
    ...isaCases(signCodesWork),
  },
  'signCounts, 16,384 float64': {
    'branchless JS': () => branchlessCounts(inCache()),
    ...forEntries((api) => signCountsWork(api, inCache())),
  },
  'signArray, 2 million float64': threadCases(2 * MILLION),
  'signArray, 10 million float64': forEntries(
    (api) => signArrayWork(api, randomFloats(10 * MILLION)),
    ['default'],
  ),
  'signArray, 20 million float64': threadCases(20 * MILLION),
  'signCodes, a million Arrow Decimal128': {
    'get(i) loop': () => getLoop(decimalVector()),
    ...forEntries((api) => signCodesWork(api, decimalVector())),
  },
  'signCodes, an Array of 16,384 numbers': forEntries(
    (api) => signCodesWork(api, Array.from(inCache())),
    ['default', 'native'],
  ),
};

export const integerGroupName = (dtype: string, length: number): string => `${dtype} x ${length}`;

export const integerGroups: Record<string, Group> = {};
for (const [dtype, Kind] of Object.entries(INTEGER_KINDS)) {
  for (const length of INTEGER_LENGTHS) {
    const values = (): Numeric => new Kind(randomBytes(length * Kind.BYTES_PER_ELEMENT));
    integerGroups[integerGroupName(dtype, length)] = {
      numpy: () => ({ numpy: values(), dtype }),
      default: () => signArrayWork(loadEntry('default'), values()),
    };
  }
}

export const SHORT_WORK = {
  signArray: signArrayWork,
  signCodes: signCodesWork,
  signCounts: signCountsWork,
};

export const shortGroupName = (name: string, length: number): string => `${name} of ${length}`;

export const shortGroups: Record<string, Group> = {};
for (const [name, work] of Object.entries(SHORT_WORK)) {
  for (const length of SHORT_LENGTHS) {
    shortGroups[shortGroupName(name, length)] = forEntries(
      (api) => work(api, randomFloats(length)),
      ['pure', 'default', 'native'],
    );
  }
}
