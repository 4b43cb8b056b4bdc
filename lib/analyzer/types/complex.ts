import { refusing, type Kind } from './kind';

export const complexNumber: Kind = (look) =>
  look.has('re') && look.has('im')
    ? refusing('complex numbers have no order. Pick a part, or use preprocess')
    : undefined;
