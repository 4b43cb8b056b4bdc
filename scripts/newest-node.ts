// npm run check newest    runs `npm test` and the cases of the libraries on the newest Node in tools.json

import { execFileSync } from 'node:child_process';
import { delimiter, dirname } from 'node:path';
import { root } from './targets';
import { fetchTool, type ToolName } from './tools';
import tools from './tools.json';

const versions = Object.keys(tools).flatMap((name) => /^node(\d+)$/.exec(name)?.[1] ?? []);
const node = fetchTool(`node${Math.max(...versions.map(Number))}` as ToolName);
const env = { ...process.env, PATH: [dirname(node), process.env.PATH].join(delimiter) };
execFileSync('node', ['--version'], { env, stdio: 'inherit' });
execFileSync('npm', ['test'], { cwd: root, env, stdio: 'inherit' });
execFileSync('vitest', ['run', '--config', 'test/vitest.config.mts', '--mode', 'values'], {
  cwd: root,
  env,
  stdio: 'inherit',
});
