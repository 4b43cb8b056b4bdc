// Unpacks Debian 13's Node for arm64, with its libraries. apt gets a state of its own, so nothing is
// installed, and the packages come signed from the mirror that this machine already uses.

import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

/** Gives the root of its file system. */
export function unpackDebianNode(folder: string): string {
  const [archives, root] = [join(folder, 'archives'), join(folder, 'root')];
  for (const made of [archives, join(folder, 'lists')])
    mkdirSync(join(made, 'partial'), { recursive: true });

  const query = ['indextargets', '--format', '$(REPO_URI)', 'Label: Debian'];
  const [mirror] = execFileSync('apt-get', query, { encoding: 'utf8' }).split('\n');
  writeFileSync(join(folder, 'sources.list'), `deb [signed-by=${KEYRING}] ${mirror} trixie main\n`);
  writeFileSync(join(folder, 'status'), '');
  const settings = [
    'APT::Architecture=arm64',
    'APT::Architectures=arm64',
    `Dir::State=${folder}`,
    `Dir::State::status=${folder}/status`,
    `Dir::Cache=${folder}`,
    `Dir::Etc::sourcelist=${folder}/sources.list`,
    'Dir::Etc::sourceparts=-',
  ].flatMap((setting) => ['-o', setting]);
  execFileSync('apt-get', [...settings, '-qq', 'update']);
  execFileSync('apt-get', [
    ...settings,
    '-qq',
    'install',
    '--download-only',
    '--no-install-recommends',
    'nodejs',
  ]);

  for (const name of readdirSync(archives).filter((file) => file.endsWith('.deb')))
    execFileSync('dpkg', ['--extract', join(archives, name), root]);
  symlinkSync('usr/lib', join(root, 'lib'));
  return root;
}
