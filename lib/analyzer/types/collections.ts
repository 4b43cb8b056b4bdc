import { refusing, type Kind } from './kind';

export const collection: Kind = (look) =>
  look.can(Symbol.iterator) || (look.can('has') && look.type('size') === 'number')
    ? refusing(
        'it is a collection, which is neither above nor below zero. ' +
          'For the sign of each element, use signCodes or signArray',
      )
    : undefined;
