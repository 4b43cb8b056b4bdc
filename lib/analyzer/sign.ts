// Runs `preprocess`, has the value analysed, and turns the verdict into a result or an error.

import { outOfLine } from '../core/calls';
import type { Analyzer, Settings, TextMode } from '../core/engine';
import { Code, Reason } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { codeOfBigInt, codeOfNumber, codeOr, Refusal, signOfNumber } from '../core/verdict';
import type { Verdict } from '../core/verdict';
import { invalidError, nanError, preprocessError } from '../errors';
import type { CompiledPlans } from './compiled';
import { analyze } from './levels';
import { askAbout } from './user-code';

function copyPreprocessed(returned: unknown): unknown[] | undefined {
  if (returned === undefined || returned === null) return [];
  if (!Array.isArray(returned)) return undefined;
  const { length } = returned;
  if (length === 0) return [];
  if (length === 1) return [returned[0] as unknown];
  return length === 2 ? [undefined, returned[1] as unknown] : undefined;
}

/** Gives [], [value] or [undefined, result]. */
function runPreprocess(preprocess: Method, x: unknown): unknown[] | Refusal {
  const returned = askAbout(preprocess, undefined, x);
  const copy = Refusal.is(returned) ? returned : askAbout(copyPreprocessed, undefined, returned);
  if (Refusal.is(copy)) return new Refusal(Reason.PreprocessThrew, copy.detail);
  if (copy === undefined) throw preprocessError(returned);
  return copy as unknown[];
}

const analyzeOutOfLine = outOfLine(
  (x: unknown, textMode: TextMode | undefined, plans: CompiledPlans) =>
    typeof x === 'object' && x !== null
      ? plans.analyze(x as Subject)
      : analyze(x, textMode, plans.level),
);

function verdictOn(
  x: unknown,
  textMode: TextMode | undefined,
  plans: CompiledPlans,
  block?: number,
): Verdict {
  return plans.recent?.(x, block) ?? analyzeOutOfLine(x, textMode, plans);
}

const failOn = outOfLine((x: unknown, refusal: Refusal): never => {
  throw invalidError(x, refusal);
});

export function signOfVerdict(x: unknown, verdict: Verdict): number {
  if (typeof verdict !== 'number') return failOn(x, verdict);
  return verdict === Code.NaN ? NaN : verdict;
}

function signOf(x: unknown, plans: CompiledPlans): number {
  if (typeof x === 'number') return signOfNumber(x);
  if (typeof x === 'bigint') return codeOfBigInt(x);
  return signOfVerdict(x, verdictOn(x, undefined, plans));
}

function codeOf(x: unknown, textMode: TextMode | undefined, plans: CompiledPlans): Code {
  if (typeof x === 'number') return codeOfNumber(x);
  return codeOr(Code.NoSign, verdictOn(x, textMode, plans));
}

function finish(x: unknown, verdict: Verdict, settings: Settings): unknown {
  const { codeshift, ifExc } = settings;
  if (typeof verdict === 'object') {
    if (ifExc) return ifExc[0];
    if (codeshift !== undefined) return Code.NoSign + codeshift;
    throw invalidError(x, verdict, settings.scaleRule && { isScaled: true });
  }
  if (codeshift !== undefined) return verdict + codeshift;
  if (verdict !== Code.NaN) return settings.signedZero && x === 0 ? x : verdict;
  if (settings.throwOnNaN) throw nanError(x);
  return NaN;
}

export function signWith(x: unknown, settings: Settings, verdictOf: Analyzer['verdict']): unknown {
  if (settings.preprocess) {
    const step = runPreprocess(settings.preprocess, x);
    if (Refusal.is(step)) return finish(x, step, settings);
    if (step.length === 2) return step[1];
    if (step.length === 1) x = step[0];
  }
  const { textMode, scaleRule } = settings;
  if (scaleRule) return finish(x, scaleRule.read(x), settings);
  const verdict = typeof x === 'string' && textMode ? textMode.read(x) : verdictOf(x, textMode);
  return finish(x, verdict, settings);
}

export function createAnalyzer(plans: CompiledPlans, fastPlans = plans): Analyzer {
  const verdict: Analyzer['verdict'] = (x, textMode, block) => verdictOn(x, textMode, plans, block);
  return {
    sign: (x) => signOf(x, plans),
    signWith: (x, settings) => signWith(x, settings, verdict),
    fastsign: (x) => signOf(x, fastPlans),
    code: (x, textMode) => codeOf(x, textMode, plans),
    verdict,
  };
}
