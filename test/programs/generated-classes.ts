import { load } from '../support/entries';
import { codesBy, readGenerated, SEEDS } from '../support/generated-classes';

Error.stackTraceLimit = 0;
const read = codesBy(load('exact-sign/pure'));
console.log(JSON.stringify(SEEDS.map((seed) => readGenerated(seed, read).join())));
