// An ESLint rule: data flows one way through the folders of src/, as docs/reference/architecture.md draws it.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

/** What is in force in a design, the small languages of its lines, and the parser that reads them. */
const DESIGN = ['design', 'syntax/export/text', 'syntax/sql', 'syntax/parser', 'source/limits'];
const STAGES = ['source', 'syntax', 'flow', 'design', 'generate', 'rules', 'recover', 'compare'];

/**
 * What each part of src/ may import: `code` freely, `types` only with `import type`. A key or an entry is a folder or
 * a file. A file follows the longest key that holds it.
 */
// prettier-ignore
export const DIRECTIONS = {
  'source':                {},
  'source/classify':       { code: ['source', 'design/model', 'syntax'] },
  'syntax/parser':         { code: ['source/limits'] },
  'syntax/cobol':          { code: ['grammars', 'syntax/parser', 'source'] },
  'syntax/sql':            { code: ['grammars', 'syntax/parser', 'source/limits'] },
  'syntax/export':         { code: ['grammars', 'syntax/parser', 'source', 'design/model'] },
  'syntax/export/text':    { code: ['grammars', 'syntax/parser', 'source/limits'] },
  'flow':                  { code: ['syntax/cobol', 'source/limits'] },
  'design':                { code: DESIGN },
  'design/model':          {},
  'generate':              { code: [...DESIGN, 'syntax/cobol'] },
  'rules':                 { code: [...DESIGN, 'source/json', 'source/error'] },
  'recover':               { code: [...DESIGN, 'syntax/cobol', 'flow', 'generate'] },
  'compare':               { code: ['design', 'syntax/cobol', 'flow', 'generate/print/print', 'generate/names'], types: ['generate'] },
  'report':                { code: ['design/model', 'design/macros/macro-calls', 'rules/registry', 'rules/other-findings', 'workflows/impact/types'], types: ['compare', 'generate', 'workflows', 'syntax', 'source'] },
  'workflows/audit':       { code: [...STAGES, 'report/summary'], types: ['report'] },
  'workflows/migrate':     { code: [...STAGES, 'workflows/audit'], types: ['report'] },
  'workflows/learn':       { code: [...STAGES, 'workflows/audit'], types: ['report'] },
  'workflows/impact':      { code: ['design', 'rules'] },
  'workflows/parse':       { code: ['source', 'syntax/cobol', 'flow'] },
  'workflows/descriptions': { code: [...STAGES, 'workflows/audit', 'report/escape'] },
  'workflows/restructure': { code: ['source', 'syntax/cobol', 'flow', 'design/model', 'generate/names', 'workflows/audit/inputs', 'workflows/audit/names'], types: ['report'] },
};

/** Only src/cli touches the disk, the terminal or other threads. */
const OUTSIDE =
  /^(?:node:)?(?:fs|child_process|os|process|readline|tty|net|https?|worker_threads)(?:\/|$)|^(?:piscina|yargs|cli-progress)$/;
/** It reads one table of the codepage package, and no file of the user. */
const READS_ITS_OWN_FILES = 'source/code-pages.ts';

const inSource = (path) => relative(SOURCE, path).split(sep).join('/');
const within = (entries, target) =>
  entries?.some((entry) => target.startsWith(`${entry}/`) || target === `${entry}.js`);

function faultOf(file, specifier, typesOnly) {
  const path = inSource(file).replace(/\.ts$/, '.js');
  if (path.startsWith('cli/')) return undefined;
  if (!specifier.startsWith('.'))
    return OUTSIDE.test(specifier) && inSource(file) !== READS_ITS_OWN_FILES
      ? `Only src/cli may import ${specifier}.`
      : undefined;
  const target = inSource(resolve(dirname(file), specifier));
  if (!path.includes('/'))
    return target.startsWith('cli/') ? 'The library must not import src/cli.' : undefined;
  const [folder] = Object.keys(DIRECTIONS)
    .filter((key) => within([key], path))
    .sort((a, b) => b.length - a.length);
  const allowed = DIRECTIONS[folder];
  if (!allowed) return `Give src/${dirname(path)} its place in scripts/import-directions.js.`;
  if (within([folder], target) || within(allowed.code, target)) return undefined;
  if (!within(allowed.types, target)) return `src/${folder} must not know src/${target}.`;
  return typesOnly ? undefined : `src/${folder} may import only types from src/${target}.`;
}

export const importDirections = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = (node) => {
      const specifier = node.source?.value;
      if (typeof specifier !== 'string') return;
      const message = faultOf(context.filename, specifier, (node.importKind ?? node.exportKind) === 'type');
      if (message) context.report({ node: node.source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
