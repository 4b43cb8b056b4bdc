// The manual's examples that import a package of this set.

import { examples, needsLibraries, testExamples, withLibraries } from '../support/manual';

testExamples(withLibraries('library-examples'), examples.filter(needsLibraries));
