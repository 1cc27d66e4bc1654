// Compiles grammars/<path>.ne to src/grammars/<path>.ts. Files in a folder named `parts` are only included by others.
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import nearley from 'nearley';
import compile from 'nearley/lib/compile.js';
import generate from 'nearley/lib/generate.js';
import language from 'nearley/lib/nearley-language-bootstrapped.js';

const from = fileURLToPath(new URL('../grammars/', import.meta.url));
const to = fileURLToPath(new URL('../src/grammars/', import.meta.url));

// Tokens are cut by moo before parsing, so a grammar's own lexer only has to accept every %type.
const PRELUDE = '@{% const lexer = { has: () => true }; %}\n@lexer lexer\n';

const isGrammar = (file) => file.endsWith('.ne') && !file.split(sep).includes('parts');

/** nearley's own @include compiles each file apart, without the macros and the lexer of the others. */
const textOf = (path) =>
  readFileSync(path, 'utf8').replace(/^@include "(.+)"$/gm, (_, part) => textOf(join(dirname(path), part)));

for (const file of readdirSync(from, { recursive: true }).filter(isGrammar)) {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(language));
  parser.feed(`${PRELUDE}${textOf(join(from, file))}\n`);
  const code = generate
    .esmodule(compile(parser.results[0], { version: 'for repac' }), 'grammar')
    .replace(/export default (\{[^}]*\});/, 'const grammar: CompiledRules = $1;\nexport default grammar;');
  const text = `// @ts-nocheck\nimport type { CompiledRules } from 'nearley';\n${code}`;
  const target = join(to, file.replace(/\.ne$/, '.ts'));
  mkdirSync(dirname(target), { recursive: true });
  if (!existsSync(target) || readFileSync(target, 'utf8') !== text) writeFileSync(target, text);
}
