import { load } from '../support/entries';
import { codesOfValues, valueClasses } from '../support/value-classes';

Error.stackTraceLimit = 0;
const api = load('exact-sign/pure');
const answers = valueClasses().map(({ values }) => codesOfValues(api, values));
console.log(JSON.stringify(answers));
