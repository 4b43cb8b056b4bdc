// In the CommonJS build, scripts/bundle.ts turns this into a `require` of dist/columns.js. Parsing
// that code is a third of the time to load, and many programs never read a column.

import * as columns from './columns';

export const load = (): typeof columns => columns;
