import { createColumnApi, type ColumnApi } from './columns/api';
import type { Engine } from './engine';
import { createScalarApi, type ScalarApi } from './scalar';
import type { Backend } from './types';

export interface Api extends ScalarApi, ColumnApi {
  readonly backend: Backend;
}

export function createApi(engine: Engine, backend: Backend): Api {
  return { ...createScalarApi(engine.analyzer), ...createColumnApi(engine), backend };
}
