// A class that compares only with its own kind, and keeps a zero of that kind.

import { Reason, Role } from '../../core/protocol';
import { findMethod } from '../methods';
import { asCode } from '../replies';
import { askAbout } from '../user-code';
import { claimsToBeNumeric } from './evidence';
import type { Rule } from '../rule';

export const ownZero: Rule = (members) => {
  const compare = findMethod(members, Role.Compare);
  const owner = members.class;
  // Hashes and addresses have an order and a ZERO too.
  if (!compare || !owner || !claimsToBeNumeric(members)) return undefined;
  return (x) => {
    const zero = owner.ZERO ?? owner.Zero ?? owner.zero;
    if (typeof zero !== 'object' || zero === null) return undefined;
    const verdict = asCode(askAbout(compare, x, zero), Reason.NotAnOrder);
    return typeof verdict === 'number' || verdict.isFinal ? verdict : undefined;
  };
};
