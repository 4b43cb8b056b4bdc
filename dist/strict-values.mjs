import { CompiledPlans, STATED, STRICT, createAnalyzer, createValueApi } from "./analyzer.mjs";

// lib/entries/strict-values.ts
const analyzer = createAnalyzer(new CompiledPlans(STATED));
const values = createValueApi(analyzer, STRICT);
const { sign, createSign } = values;
const { isNegative, isZero, isPositive, isNonNegative, isNonPositive } = values;

export { analyzer, createSign, isNegative, isNonNegative, isNonPositive, isPositive, isZero, sign };