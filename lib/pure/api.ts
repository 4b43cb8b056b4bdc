import { createApi, type Api } from '../api';
import { pureKernels } from './kernels';
import { strictLaterRoutes } from './routes';
import { createAnalyzer, elementCode } from './sign';

export function createPureApi(loadError: Error | null): Api {
  return createApi(
    { analyzer: createAnalyzer(strictLaterRoutes), kernels: pureKernels, elementCode },
    Object.freeze({ name: 'pure', isa: null, binary: null, loadError }),
  );
}
