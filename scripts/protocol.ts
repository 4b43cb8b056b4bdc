// npx tsx scripts/protocol.ts            writes native/protocol.h from lib/core/protocol.ts
// npx tsx scripts/protocol.ts --print    prints it instead

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import * as protocol from '../lib/core/protocol';
import { root } from './targets';

const SOURCE = 'lib/core/protocol.ts';

function enumClass({ name, members }: ts.EnumDeclaration): string {
  const lines = members.map((member) => `  k${member.getText()},\n`).join('');
  const isList = members.every(({ initializer }) => !initializer);
  const count = `\ninline constexpr size_t k${name.text}Count = ${members.length};`;
  const isWide = members.some(({ initializer }) => Number(initializer?.getText()) > 127);
  return `enum class ${name.text} : ${isWide ? 'uint8_t' : 'int8_t'} {\n${lines}};${isList ? count : ''}`;
}

/** MOST_DIGITS becomes kMostDigits. A bigint has 64 bits, and a number is a size. */
function constant([name, value]: [string, unknown]): string[] {
  if (typeof value === 'object' || name === 'INTERFACE_VERSION') return [];
  const words = name
    .toLowerCase()
    .replace(/(?:^|_)(.)/g, (_all, letter: string) => letter.toUpperCase());
  const [type, suffix] = typeof value === 'bigint' ? ['uint64_t', 'U'] : ['size_t', ''];
  return [`inline constexpr ${type} k${words} = ${value as number}${suffix};`];
}

const text = readFileSync(join(root, SOURCE), 'utf8');
const { statements } = ts.createSourceFile(SOURCE, text, ts.ScriptTarget.Latest, true);
const header = [
  `// Generated from ${SOURCE}, which explains the names, by scripts/protocol.ts.`,
  '#pragma once',
  '#include <cstddef>\n#include <cstdint>',
  `#define EXACT_SIGN_INTERFACE_VERSION "${protocol.INTERFACE_VERSION}"`,
  'namespace exact_sign {',
  Object.entries(protocol)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(constant)
    .join('\n'),
  ...statements.filter(ts.isEnumDeclaration).map(enumClass),
  '}  // namespace exact_sign\n',
].join('\n\n');

if (process.argv.includes('--print')) process.stdout.write(header);
else writeFileSync(join(root, 'native', 'protocol.h'), header);
