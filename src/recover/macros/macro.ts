import { LINE_KEYS } from '../../design/macros/macros.js';
import {
  create,
  finding,
  sortedBy,
  type Finding,
  type Generable,
  type MacroCall,
  type ProcedureLine,
  type Program,
} from '../../design/model/index.js';
import { FIELDS, LISTS, fieldOf, nameOf, textOf, type Block, type Line, type List } from './blocks.js';
import { parametersIn, type Draft, type Row } from './drafts.js';
import { FEW_LINES } from './likeness.js';
import { fill, type Column } from './templates.js';

/** A call has two -CP lines. Each holds ten values in 50 characters, and each value ends with the separator. */
const PARAMETER_NAMES = ['1234567890', 'ABCDEFGHIJ'];
const VALUES_WIDTH = 50;
const SEPARATORS = [...'/;,:!%+|'];

/** What one call changes in its program. */
export interface Call {
  program: Generable;
  macro: Program;
  lines: MacroCall[];
  /** The own lines that the Macro now brings. */
  taken: Line[];
  /** Empty -P lines, on the keys of the Macro's lines that this caller lacks. */
  blanks: ProcedureLine[];
}

/** The parameters of each of the two -CP lines. Undefined when they do not fit. */
function arrange(parameters: readonly Column[]): Column[][] | undefined {
  const lines: Column[][] = [[], []];
  for (const parameter of parameters) {
    const hasRoom = (line: Column[]): boolean =>
      line.length < 10 &&
      parameter.every((value, call) => fill(line, call).length + value.length + line.length < VALUES_WIDTH);
    const line = lines.find(hasRoom);
    if (!line) return undefined;
    line.push(parameter);
  }
  return lines;
}

/** Splits blocks that occur together into as few Macros as the room for values allows. */
export function pack(drafts: readonly Draft[]): Draft[][] {
  const macros: { drafts: Draft[]; parameters: Column[] }[] = [];
  for (const draft of drafts) {
    const own = parametersIn([draft]);
    const joined = (known: Column[]): Column[] => [...new Set([...known, ...own])];
    const home = macros.find(({ parameters }) => arrange(joined(parameters)));
    if (home) {
      home.drafts.push(draft);
      home.parameters = joined(home.parameters);
    } else if (arrange(own)) macros.push({ drafts: [draft], parameters: own });
  }
  return macros.map((macro) => macro.drafts);
}

function lineOf({ model, fields }: Row, valueOf: (parameter: Column) => string): Line {
  const texts = [...fields].map(([field, template]) => [
    field,
    template.map((piece) => (typeof piece === 'string' ? piece : valueOf(piece))).join(''),
  ]);
  return { ...model, ...(Object.fromEntries(texts) as object) };
}

function callLines(macro: string, number: number, values: string[][], { at }: Line | Generable): MacroCall[] {
  const text = values.flat().join('');
  const separator = SEPARATORS.find((candidate) => !text.includes(candidate)) ?? '/';
  return values
    .map((line, index) =>
      create.macroCall(at, {
        macro,
        number: String(number).padStart(2, '0'),
        continuation: index > 0 ? '*' : '',
        values: line.map((value) => value + separator).join(''),
        separator: separator === '/' ? '' : separator,
      }),
    )
    .filter((line, index) => index === 0 || line.values);
}

function quoted(list: List, line: Line): string {
  const text =
    list === 'procedure'
      ? ['operator', 'operands', 'type', 'condition'].map((field) => fieldOf(line, field)).join(' ')
      : textOf(list, line);
  return `"${text.replace(/ +/g, ' ').trim()}"`;
}

/** Where one call departs from its Macro. */
function outliersOf(macro: string, { list, blocks, rows, lacked, closed }: Draft, call: number): Finding[] {
  const block = blocks[call] as Block;
  const { code } = block.program;
  const report = (number: string, { at }: Line, what: string): Finding => {
    const place = `${nameOf(block)} line ${number.slice(0, 3).trim()}`;
    const message = `${code} differs from the other callers of Macro ${macro} at ${place}: ${what}. Check that this is meant.`;
    return finding('macro-outlier', 'warning', code, place, at, message);
  };
  const changed = [...rows, ...lacked]
    .filter(({ dissenters }) => dissenters.has(call))
    .map((row) => {
      const own = block.lines.get(row.number);
      const usual = quoted(
        list,
        lineOf(row, (parameter) => parameter[call] as string),
      );
      return own
        ? report(row.number, own, `it has ${quoted(list, own)} where they have ${usual}`)
        : report(
            row.number,
            block.lines.values().next().value as Line,
            `it lacks their line ${quoted(list, row.model)}`,
          );
    });
  const numbers = new Set([...rows, ...lacked].map(({ number }) => number));
  const added = closed ? [...block.lines].filter(([number]) => !numbers.has(number)) : [];
  // Many added lines are the caller's own code, which Pacbase lets it put among a Macro's.
  if (added.length > FEW_LINES) return changed;
  return [
    ...changed,
    ...added.map(([number, line]) => report(number, line, `it adds ${quoted(list, line)}`)),
  ];
}

/** Writes a Macro and its calls, and takes its lines out of the callers' blocks. */
export function writeMacro(
  code: string,
  library: string,
  drafts: readonly Draft[],
): { calls: Call[]; findings: Finding[] } {
  const arranged = arrange(parametersIn(drafts)) as Column[][];
  const names = new Map(
    arranged.flatMap((line, rank) =>
      line.map((parameter, index) => [parameter, `$${PARAMETER_NAMES[rank]?.[index]}`] as const),
    ),
  );
  const {
    blocks: callers,
    rows: [first],
  } = drafts[0] as Draft;
  const macro = create.program((first as Row).model.at, { code, library, kind: 'M' });
  for (const list of LISTS) {
    const rows = drafts.flatMap((draft) => (draft.list === list ? draft.rows : []));
    const lines = rows.map((row) => lineOf(row, (parameter) => names.get(parameter) as string));
    Object.assign(macro, { [list]: sortedBy(lines, LINE_KEYS[list] as (line: Line) => string) });
  }
  const title = macro.procedure.find(
    ({ operator, operands }) => operator === 'N' && operands && !operands.includes('$'),
  );
  macro.name = title?.operands.slice(0, 36) ?? `SHARED LINES OF ${nameOf(drafts.at(-1)?.blocks[0] as Block)}`;

  const findings = [...callers.keys()].flatMap((call) =>
    drafts.flatMap((draft) => outliersOf(code, draft, call)),
  );
  let number = 0;
  const calls = callers.map(({ program }, call): Call => {
    number = callers[call - 1]?.program === program ? number + 1 : 0;
    const taken: Line[] = [];
    const blanks: ProcedureLine[] = [];
    for (const { blocks, rows } of drafts) {
      const { lines, codes, list } = blocks[call] as Block;
      for (const { number: key, dissenters, model } of rows) {
        const own = lines.get(key);
        lines.delete(key);
        if (own && !dissenters.has(call)) taken.push(own);
        if (own) continue;
        const place = Object.fromEntries(FIELDS[list].codes.map((field, index) => [field, codes[index]]));
        blanks.push(
          create.procedureLine(program.at, { ...place, number: model.number, part: fieldOf(model, 'part') }),
        );
      }
    }
    const values = arranged.map((line) => line.map((parameter) => parameter[call] as string));
    return { program, macro, lines: callLines(code, number, values, taken[0] ?? program), taken, blanks };
  });
  return { calls, findings };
}
