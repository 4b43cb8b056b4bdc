import { analyzerGroups } from './analyzer/against-the-floor';
import { arrayGroups } from './columns/arrays';
import { arrowGroups } from './columns/arrow';
import { asyncGroups } from './columns/async';
import { callGroups } from './analyzer/call-forms';
import type { Group } from './case';
import { classGroups, holderGroups } from './analyzer/classes';
import { columnGroups, detailGroups } from './columns/typed-arrays';
import { dirtyGroups } from './columns/bad-rows';
import { localeGroups } from './text/locales';
import { objectGroups, scalarGroups } from './analyzer/values';
import { sumGroups } from './totals/dirty-text';
import { kindGroups } from './totals/kinds-of-amount';
import { lengthGroups } from './text/long-texts';

/** The tables that `npm run bench` prints. */
export const sections: Record<string, Record<string, Group>> = {
  'A million dirty rows': { ...sumGroups, ...dirtyGroups },
  'Totals of each kind of amount': kindGroups,
  'Single values': { ...scalarGroups, ...objectGroups },
  'C++ and JavaScript against three bare calls': analyzerGroups,
  'Arrays, rows and streams': arrayGroups,
  '`signCodes` on an Array of objects': { ...classGroups, ...holderGroups },
  'Typed arrays': columnGroups,
  Arrow: { ...arrowGroups, ...asyncGroups },
  'Amounts and durations as text': localeGroups,
  'Other ways to call': callGroups,
  'Long texts': lengthGroups,
};

/** Those, and the ones that only guide tuning. */
export const groups = Object.assign({}, ...Object.values(sections), detailGroups) as Record<
  string,
  Group
>;
