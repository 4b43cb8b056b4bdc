import { refusing, type Rule } from '../rule';

export const complexNumber: Rule = (members) =>
  members.has('re') && members.has('im')
    ? refusing('complex numbers have no order. Pick a part, or use preprocess')
    : undefined;
