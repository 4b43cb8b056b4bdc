// Classes as services write them.

import { ledgers } from './ledgers';
import { money } from './money';
import { others } from './others';

export const serviceClasses = { ...money, ...ledgers, ...others };
