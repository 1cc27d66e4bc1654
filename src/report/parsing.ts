/** The output of `repac parse`, written one program at a time. */
import type { ParsedProgram, ParseTotals, TreeNode } from '../workflows/parse/index.js';
import type { TreeValue } from '../workflows/parse/tree.js';
import { nestedJson, printable } from './escape.js';
import { figure, plural, where } from './wording.js';

export interface ParseRenderer {
  program(program: ParsedProgram, rank: number): string;
  end(totals: ParseTotals): string;
}

/** The remarks on names that the text shows for one program. */
const NAMES_SHOWN = 10;
const POSITION = new Set(['kind', 'line', 'column', 'endLine']);

const isNode = (value: TreeValue | undefined): value is TreeNode =>
  typeof value === 'object' && !Array.isArray(value);
const holdsNodes = (value: TreeValue): boolean => isNode(value) || (Array.isArray(value) && isNode(value[0]));

/** A node a line, with its plain fields; the nodes that it holds follow, indented under the name of their field. */
function treeLines(node: TreeNode, label: string, indent: string, lines: string[]): string[] {
  const fields = Object.entries(node).filter(([name]) => !POSITION.has(name));
  const plain = fields
    .filter(([, value]) => !holdsNodes(value))
    .map(([name, value]) => (value === true ? name : `${name}=${String(value)}`));
  const place = node.line === undefined ? [] : [`(line ${String(node.line)})`];
  lines.push(
    indent + printable([label, String(node.kind ?? ''), ...plain, ...place].filter(Boolean).join(' ')),
  );
  for (const [name, value] of fields)
    if (isNode(value)) treeLines(value, `${name}:`, `${indent}  `, lines);
    else if (holdsNodes(value)) {
      lines.push(`${indent}  ${name}:`);
      for (const item of value as TreeNode[]) treeLines(item, '', `${indent}    `, lines);
    }
  return lines;
}

const joined = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

const TEXT: ParseRenderer = {
  program({ file, name, remarks, tree }) {
    const names = remarks.filter(({ kind }) => kind !== 'unknown');
    const hidden = new Set(names.slice(NAMES_SHOWN));
    const lines = remarks
      .filter((remark) => !hidden.has(remark))
      .flatMap(({ kind, line, message, text }) => [
        `${where({ file, line })}: ${kind}: ${message}`,
        `    ${text}`,
      ]);
    if (hidden.size > 0)
      lines.push(`${name} has ${plural(hidden.size, 'more remark')} on names. --format json lists them all.`);
    return joined([...(tree ? treeLines(tree, '', '', []) : []), ...lines.map(printable)]);
  },
  end({ missingMembers, summary: { programs, statements, entries } }) {
    const missing = missingMembers.map(
      (each) =>
        `${where(each)}: missing-member: ${each.member} was not found, and ${plural(each.programs, 'program includes', 'programs include')} it. Give its folder with --copy-path.`,
    );
    const totals =
      `${plural(programs, 'program')}: ${plural(statements.total, 'statement')}, ${figure(statements.unknown)} unknown; ` +
      `${plural(entries.total, 'entry', 'entries')}, ${figure(entries.unknown)} unknown.`;
    return joined([...missing.map(printable), totals]);
  },
};

const JSON_START = '{\n  "formatVersion": 1,\n  "programs": [';

const JSON_RENDERER: ParseRenderer = {
  program: (program, rank) => `${rank === 0 ? JSON_START : ','}\n    ${nestedJson(program, 2)}`,
  end: ({ missingMembers, summary }) =>
    `${summary.programs === 0 ? JSON_START : '\n  '}],\n  "missingMembers": ${nestedJson(missingMembers, 1)},\n  "summary": ${nestedJson(summary, 1)}\n}\n`,
};

export const parseRenderer = (format: 'text' | 'json'): ParseRenderer =>
  format === 'json' ? JSON_RENDERER : TEXT;
