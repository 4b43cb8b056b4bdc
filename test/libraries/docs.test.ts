// The manual's examples that import a package of this set.

import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/entries';
import { examples, needsLibraries, testExamples } from '../support/manual';

const folder = join(root, 'build', 'library-examples');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
symlinkSync(join(__dirname, 'node_modules'), join(folder, 'node_modules'), 'junction');

testExamples('library-examples', examples.filter(needsLibraries));
