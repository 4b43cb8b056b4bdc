// In the CommonJS build, scripts/bundle.ts turns this into a `require` of dist/currencies.js.

import * as currencies from './currencies';

export const load = (): typeof currencies => currencies;
