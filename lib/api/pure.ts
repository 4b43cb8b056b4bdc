import { pureAnalyzer } from '../analyzer/sign';
import { pureKernels } from '../kernels/numbers';
import { createApi, type Api } from './create';

export function createPureApi(loadError: Error | null): Api {
  return createApi(
    { analyzer: pureAnalyzer, kernels: pureKernels },
    Object.freeze({ name: 'pure', isa: null, binary: null, loadError }),
  );
}
