import { strictLaterRoutes } from '../analyzer/routes';
import { createAnalyzer, elementCode } from '../analyzer/sign';
import { pureKernels } from '../kernels/numbers';
import { createApi, type Api } from './create';

export function createPureApi(loadError: Error | null): Api {
  return createApi(
    { analyzer: createAnalyzer(strictLaterRoutes), kernels: pureKernels, elementCode },
    Object.freeze({ name: 'pure', isa: null, binary: null, loadError }),
  );
}
