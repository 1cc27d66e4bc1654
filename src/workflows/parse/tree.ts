/** The syntax tree as plain data for printing: line numbers in place of tokens, and no field that says nothing. */
import { spelling, type CobolProgram, type DataEntry, type Token } from '../../syntax/cobol/index.js';

export type TreeValue = string | number | boolean | TreeNode | TreeValue[];
export interface TreeNode {
  [field: string]: TreeValue;
}

const LEFT_OUT = new Set(['token', 'tokens', 'first', 'last']);

function plain(value: unknown, lineOf: (index: number) => number): TreeValue {
  if (Array.isArray(value)) return value.map((item) => plain(item, lineOf));
  if (typeof value !== 'object' || value === null) return value as TreeValue;
  const fields = value as { kind?: string; first?: number; last?: number; token?: Token; tokens?: Token[] };
  const start = fields.token ?? fields.tokens?.[0];
  const node: TreeNode = fields.kind === undefined ? {} : { kind: fields.kind };
  if (start ?? fields.first !== undefined) node.line = lineOf(start?.first ?? fields.first ?? 0);
  if (start) node.column = start.column;
  if (fields.last !== undefined && lineOf(fields.last) !== node.line) node.endLine = lineOf(fields.last);
  if (start?.copied) node.copiedFrom = `${start.copied.file}:${start.copied.line}`;
  for (const [name, field] of Object.entries(value)) {
    const isEmpty =
      field === undefined || field === false || field === '' || (Array.isArray(field) && field.length === 0);
    if (!isEmpty && !LEFT_OUT.has(name)) node[name] = plain(field, lineOf);
  }
  // A clause of an SQL statement has nothing but its keyword and its tokens.
  if (fields.kind === undefined && 'keyword' in value && fields.tokens?.length)
    node.text = spelling(fields.tokens);
  return node;
}

function entryOutline({ level, name, phrases, exec, include, children, tokens }: DataEntry): object {
  const head =
    level > 0
      ? { kind: 'data', level, name, phrases }
      : (exec ?? (include ? { kind: 'include', include } : { kind: 'unknown', text: spelling(tokens) }));
  return { ...head, tokens, children: children.map(entryOutline) };
}

function programOutline(program: CobolProgram): object {
  return {
    kind: 'program',
    name: program.programId,
    directives: program.directives,
    settings: program.settings.map((setting) => ({ kind: 'setting', ...setting })),
    files: program.files.map((file) => ({ ...file, clauses: undefined })),
    data: program.entries.map(entryOutline),
    parameters: program.parameters,
    returning: program.returning,
    paragraphs: program.paragraphs.map(({ section, sentences, ...paragraph }) => ({
      kind: section ? 'section' : 'paragraph',
      ...paragraph,
      sentences: sentences.map(({ statements, first, last }) => ({
        kind: 'sentence',
        first,
        last,
        statements,
      })),
    })),
    nested: program.nested.map(programOutline),
  };
}

export function plainTree(program: CobolProgram): TreeNode {
  return plain(programOutline(program), (index) => program.lines[index]?.number ?? 0) as TreeNode;
}
