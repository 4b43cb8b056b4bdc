// Turns a verdict into a result or an error. The twin of native/analyzer/sign.cc.

import { outOfLine } from '../core/calls';
import type { Analyzer, Settings } from '../core/engine';
import { invalidError, nanError, preprocessError } from '../core/errors';
import type { Method } from '../core/subject';
import {
  Code,
  codeOfBigInt,
  codeOfNumber,
  Reason,
  Refusal,
  signOfNumber,
  type Verdict,
} from '../core/verdict';
import { readPreprocessed } from './preprocess';
import { analyze, fastLaterRoutes, strictLaterRoutes, type LaterRoutes } from './routes';
import { invoke } from './user-code';

const signOfOther = outOfLine((x: unknown, laterRoutes: LaterRoutes): number => {
  const verdict = analyze(x, false, laterRoutes);
  if (typeof verdict === 'object') throw invalidError(x, verdict.reason, verdict.detail);
  return verdict === Code.NaN ? NaN : verdict;
});

const codeOfOther = outOfLine((x: unknown, strings: boolean, laterRoutes: LaterRoutes): Code => {
  const verdict = analyze(x, strings, laterRoutes);
  return typeof verdict === 'object' ? Code.Invalid : verdict;
});

function signOf(x: unknown, laterRoutes: LaterRoutes): number {
  if (typeof x === 'number') return signOfNumber(x);
  return typeof x === 'bigint' ? codeOfBigInt(x) : signOfOther(x, laterRoutes);
}

function codeOf(x: unknown, strings: boolean, laterRoutes: LaterRoutes): Code {
  return typeof x === 'number' ? codeOfNumber(x) : codeOfOther(x, strings, laterRoutes);
}

function finish(x: unknown, verdict: Verdict, settings: Settings): unknown {
  const { codeshift, ifExc } = settings;
  if (typeof verdict === 'object') {
    if (ifExc) return ifExc[0];
    if (codeshift !== undefined) return Code.Invalid + codeshift;
    throw invalidError(x, verdict.reason, verdict.detail);
  }
  if (codeshift !== undefined) return verdict + codeshift;
  if (verdict !== Code.NaN) return settings.signedZero && x === 0 ? x : verdict;
  if (settings.throwOnNaN) throw nanError(x);
  return NaN;
}

function runPreprocess(preprocess: Method, x: unknown): unknown[] | Refusal {
  const returned = invoke(preprocess, undefined, x);
  const copy = Refusal.is(returned) ? returned : readPreprocessed(returned);
  if (Refusal.is(copy)) return new Refusal(Reason.PreprocessThrew, copy.detail);
  if (copy === undefined) throw preprocessError(returned);
  return copy;
}

function signWith(x: unknown, settings: Settings, laterRoutes: LaterRoutes): unknown {
  if (settings.preprocess) {
    const step = runPreprocess(settings.preprocess, x);
    if (Refusal.is(step)) return finish(x, step, settings);
    if (step.length === 2) return step[1];
    if (step.length === 1) x = step[0];
  }
  return finish(x, analyze(x, settings.strings, laterRoutes), settings);
}

export function elementCode(x: unknown, strings: boolean): Code {
  return codeOf(x, strings, strictLaterRoutes);
}

/** An analyzer whose `sign` answers primitives and routes 1 and 2 itself. */
export function createAnalyzer(laterRoutes: LaterRoutes): Analyzer {
  return {
    sign: (x) => signOf(x, laterRoutes),
    signWith: (x, settings) => signWith(x, settings, laterRoutes),
    fastsign: (x) => signOf(x, fastLaterRoutes),
    code: (x, strings) => codeOf(x, strings, laterRoutes),
  };
}
