// Installs and builds what the benchmarks are compared with.

import { inSet, installSet } from '../scripts/sets';

installSet('libraries');
inSet('libraries', 'npm run build:empty-addon');
