import type { Engine } from '../core/engine';
import type { Backend } from '../core/types';
import { createColumnApi, type ColumnApi } from './columns';
import { createPredicates, type Predicates } from './predicates';
import { createScalarApi, type ScalarApi } from './scalar';

export interface Api extends ScalarApi, Predicates, ColumnApi {
  readonly backend: Backend;
}

export function createApi(engine: Engine, backend: Backend): Api {
  return {
    ...createScalarApi(engine.analyzer),
    ...createPredicates(engine.analyzer),
    ...createColumnApi(engine),
    backend,
  };
}
