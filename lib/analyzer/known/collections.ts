import { refusing, type Rule } from '../rule';

export const collection: Rule = (members) =>
  members.can(Symbol.iterator) || (members.can('has') && members.type('size') === 'number')
    ? refusing(
        'it is a collection, which is neither above nor below zero. ' +
          'For the sign of each element, use signCodes or signArray',
      )
    : undefined;
