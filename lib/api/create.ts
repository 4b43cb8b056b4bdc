import type { Engine } from '../core/engine';
import type { Backend } from '../core/types';
import type { ColumnApi } from './columns';
import { load as loadColumns } from './deferred-columns';
import { createPredicates, type Predicates } from './predicates';
import { createScalarApi, type ScalarApi } from './scalar';
import { checkStrings } from './text-options';

export interface Api extends ScalarApi, Predicates, ColumnApi {
  readonly backend: Backend;
}

function deferColumnApi(engine: Engine): ColumnApi {
  type Functions = Record<keyof ColumnApi, (...args: unknown[]) => unknown>;
  let loaded: Functions | undefined;
  const api = (): Functions =>
    (loaded ??= loadColumns().createColumnApi(engine, checkStrings) as Functions);
  const deferred: Functions = {
    signArray: (...args) => api().signArray(...args),
    signCodes: (...args) => api().signCodes(...args),
    signCounts: (...args) => api().signCounts(...args),
    signCountsAsync: (...args) => api().signCountsAsync(...args),
  };
  return deferred as ColumnApi;
}

export function createApi(engine: Engine, backend: Backend): Api {
  return {
    ...createScalarApi(engine.analyzer),
    ...createPredicates(engine.analyzer),
    ...deferColumnApi(engine),
    backend,
  };
}
