import { load } from '../support/entries';
import { codesOfValues, valueClass, VALUE_CLASS_SEEDS } from '../support/value-classes';

Error.stackTraceLimit = 0;
const api = load('exact-sign/pure');
const answers = VALUE_CLASS_SEEDS.map((seed) => codesOfValues(api, valueClass(seed).values));
console.log(JSON.stringify(answers));
