import { columnGroups, integerGroups, shortGroups } from './column-cases';
import { scalarGroups } from './scalar-cases';

export const groups = { ...scalarGroups, ...columnGroups, ...integerGroups, ...shortGroups };
