import { buildSync } from 'esbuild';
import { root } from './entries';

export function minifiedForBrowser(entry) {
  const stdin = { contents: `export * from '${entry}'`, resolveDir: root };
  const options = { bundle: true, minify: true, write: false, globalName: 'api' };
  return new Function(`${buildSync({ stdin, ...options }).outputFiles[0].text}; return api`)();
}
