import { analyzerGroups } from './analyzer-cases';
import { arrayGroups } from './array-cases';
import { arrowGroups } from './arrow-cases';
import { asyncGroups } from './async-cases';
import { callGroups } from './call-cases';
import type { Group } from './case';
import { classGroups, holderGroups } from './class-cases';
import { columnGroups, detailGroups } from './column-cases';
import { dirtyGroups } from './dirty-cases';
import { localeGroups } from './locale-cases';
import { objectGroups, scalarGroups } from './scalar-cases';
import { sumGroups } from './sum-cases';
import { lengthGroups } from './text-cases';

/** The tables that `npm run bench` prints. */
export const sections: Record<string, Record<string, Group>> = {
  'A million dirty rows': { ...sumGroups, ...dirtyGroups },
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
