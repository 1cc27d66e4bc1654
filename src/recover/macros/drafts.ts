import { isReserved, tokenize } from '../../syntax/cobol/index.js';
import { FIELDS, fieldOf, type Block, type Line, type List } from './blocks.js';
import { FEW_LINES, namesIn } from './likeness.js';
import { differingValues, fit, isConstant, majorityOf, type Column, type Template } from './templates.js';

/** One line of a Macro. */
export interface Row {
  number: string;
  /** A caller's line that the row gives. */
  model: Line;
  fields: Map<string, Template>;
  /** The calls that have another line on this key, or none. */
  dissenters: Set<number>;
}

/** One block of a Macro, and the block that it stands for in each call. */
export interface Draft {
  list: List;
  blocks: Block[];
  rows: Row[];
  /** Lines that nearly all calls have, and that stay out of the Macro because the others cannot switch them off. */
  lacked: Row[];
  /** Whether nearly all calls have no line here but the Macro's. */
  closed: boolean;
}

const MANY_CALLERS = 10;
const MOST_PARAMETERS = 200;

export function countCallers(blocks: readonly Block[]): number {
  return new Set(blocks.map(({ program }) => program)).size;
}

/** How many calls may differ on a line that is still the Macro's. Of two callers, neither is the odd one. */
export function allowanceOf(blocks: readonly Block[]): number {
  const callers = countCallers(blocks);
  return callers < 3 ? 0 : Math.max(1, Math.floor(callers / 5));
}

/** The line numbers that nearly all blocks have, with the line of each. */
function commonLines(blocks: readonly Block[]): [string, (Line | undefined)[]][] {
  const counts = new Map<string, number>();
  for (const { lines } of blocks)
    for (const number of lines.keys()) counts.set(number, (counts.get(number) ?? 0) + 1);
  const least = blocks.length - allowanceOf(blocks);
  return [...counts]
    .filter(([, count]) => count >= least)
    .map(([number]) => [number, blocks.map(({ lines }) => lines.get(number))]);
}

function columnOf(lines: readonly (Line | undefined)[], field: string): Column {
  const present = lines.find((line) => line !== undefined) as Line;
  return lines.map((line) => fieldOf(line ?? present, field));
}

/** Whether each value is a data name in its text, or a part of one between hyphens. */
function areNames(values: Column, texts: Column): boolean {
  return values.every((part, call) =>
    tokenize([{ text: `     ${texts[call]}` }]).some(
      ({ type, text, value }) => type === 'word' && !isReserved(value) && `-${text}-`.includes(`-${part}-`),
    ),
  );
}

/** The codes that differ between calls, then the values in their texts, the most used first. */
function parametersOf(families: readonly Block[][]): Column[] {
  const [calls = []] = families;
  const allowance = allowanceOf(calls);
  const isFew = countCallers(calls) < MANY_CALLERS;
  // Among few callers, one that works on other fields is nothing odd.
  const names = new Set<string>();
  const parameters: Column[] = [];
  const candidates = new Map<string, { values: Column; uses: number; crowded: boolean }>();
  for (const blocks of families) {
    const { list, codes } = blocks[0] as Block;
    for (const index of codes.keys()) {
      const column = blocks.map((block) => block.codes[index] as string);
      if (!fit(column, parameters, 0)) parameters.push(column);
    }
    const common = commonLines(blocks);
    const found = common
      .flatMap(([, lines]) => FIELDS[list].texts.map((field) => columnOf(lines, field)))
      .flatMap((column) =>
        differingValues(column, allowance).map((values) => [values.join('\n'), values, column] as const),
      );
    for (const [key, values, column] of isFew ? found : []) if (areNames(values, column)) names.add(key);
    // A list of columns or of fields differs on every line. Such lines are the callers' own.
    const crowded = new Set(found.map(([key]) => key)).size > Math.max(4, common.length / 3);
    for (const [key, values] of found) {
      const known = candidates.get(key) ?? { values, uses: 0, crowded };
      candidates.set(key, { values, uses: known.uses + 1, crowded: known.crowded && crowded });
    }
  }
  // Among many callers, one rate that differs on three or four lines is still an oddity, and no parameter.
  const fewUses = isFew ? FEW_LINES : 2 * FEW_LINES;
  const lengthOf = (values: Column): number => values[0]?.length ?? 0;
  const ranked = [...candidates.values()].sort(
    (a, b) => b.uses - a.uses || lengthOf(a.values) - lengthOf(b.values),
  );
  for (const { values, uses, crowded } of ranked) {
    if (parameters.length >= MOST_PARAMETERS) break;
    if ((crowded && uses <= FEW_LINES) || values.some((value) => value === '' || value.length > 32)) continue;
    const isOrdinary = uses > fewUses || names.has(values.join('\n'));
    if (!fit(values, parameters, isOrdinary ? 0 : allowance)) parameters.push(values);
  }
  return parameters;
}

function rowOf(
  list: List,
  number: string,
  lines: (Line | undefined)[],
  parameters: readonly Column[],
  allowance: number,
): Row | undefined {
  let dissenters = new Set([...lines.keys()].filter((call) => !lines[call]));
  const fields = new Map<string, Template>();
  for (const field of FIELDS[list].fixed) {
    const column = columnOf(lines, field);
    const usual = majorityOf(column);
    if (!isConstant(column))
      for (const [call, text] of column.entries()) if (text !== usual) dissenters.add(call);
  }
  if (dissenters.size > allowance) return undefined;
  for (const field of FIELDS[list].texts) {
    const fitted = fit(columnOf(lines, field), parameters, allowance, dissenters);
    if (!fitted) return undefined;
    fields.set(field, fitted.template);
    dissenters = fitted.dissenters;
  }
  return { number, model: lines.find((_, call) => !dissenters.has(call)) as Line, fields, dissenters };
}

/** A call that differs on a good part of the lines calls something else there, and those lines are not this Macro's. */
function withoutStrangers(rows: readonly Row[], callers: number): Row[] {
  const most = Math.max(FEW_LINES, rows.length / (callers < MANY_CALLERS ? 8 : 2));
  const counts = new Map<number, number>();
  for (const { dissenters } of rows)
    for (const call of dissenters) counts.set(call, (counts.get(call) ?? 0) + 1);
  return rows.filter(({ dissenters }) =>
    [...dissenters].every((call) => (counts.get(call) as number) <= most),
  );
}

function draftOf(blocks: Block[], parameters: readonly Column[]): Draft {
  const { list } = blocks[0] as Block;
  const codes = FIELDS[list].codes.map((field, index): [string, Template] => {
    const column = blocks.map((block) => block.codes[index] as string);
    return [field, fit(column, parameters, 0)?.template ?? [column]];
  });
  const allowance = allowanceOf(blocks);
  const rows = commonLines(blocks).flatMap(
    ([number, lines]) => rowOf(list, number, lines, parameters, allowance) ?? [],
  );
  const all = withoutStrangers(rows, countCallers(blocks));
  for (const { fields } of all) for (const [field, template] of codes) fields.set(field, template);

  const missing = blocks.map(({ lines }) => all.filter(({ number }) => !lines.has(number)).length);
  const withOwnLines = blocks.filter(
    ({ lines }, call) => lines.size > all.length - (missing[call] as number),
  );
  const closed = withOwnLines.length <= allowance;
  const lackers = ({ number, dissenters }: Row): number[] =>
    [...dissenters].filter((call) => !blocks[call]?.lines.has(number));
  const isSlight = (row: Row): boolean =>
    closed && lackers(row).every((call) => (missing[call] as number) <= FEW_LINES);
  // An empty -P line switches off the Macro's line and yields no COBOL. -W and -B lines have no such form.
  const isKept = (row: Row): boolean => lackers(row).length === 0 || (list === 'procedure' && isSlight(row));
  return {
    list,
    blocks,
    rows: all.filter(isKept),
    lacked: all.filter((row) => !isKept(row) && isSlight(row)),
    closed,
  };
}

/** The lines that some families of blocks have in common. Every family has the same calls, in the same order. */
export function draftsOf(families: readonly Block[][]): Draft[] {
  const parameters = parametersOf(families);
  return families.map((blocks) => draftOf(blocks, parameters)).filter(({ rows }) => rows.length > 0);
}

export function parametersIn(drafts: readonly Draft[]): Column[] {
  const used = new Set<Column>();
  for (const { list, rows } of drafts)
    for (const { fields } of rows)
      for (const field of [...FIELDS[list].codes, ...FIELDS[list].texts])
        for (const piece of fields.get(field) ?? []) if (typeof piece !== 'string') used.add(piece);
  return [...used];
}

/**
 * Whether so much is shared that chance cannot be the cause. It takes three lines that hold a name, and more names
 * when there are fewer callers: twelve for two, six for three, four for more.
 */
export function isConvincing(drafts: readonly Draft[]): boolean {
  const calls = drafts[0]?.blocks ?? [];
  const callers = countCallers(calls);
  // Two programs are better served by one Macro of all that they share, unless the repeated block is the same throughout.
  const isWhole = ({ blocks, rows }: Draft): boolean =>
    blocks.every(({ lines }) => lines.size === rows.length);
  if (callers < 3 && calls.length > callers && !drafts.every(isWhole)) return false;
  const named = drafts.flatMap(({ list, rows }) =>
    rows
      .map(({ fields }) => FIELDS[list].texts.flatMap((field) => fields.get(field) ?? []))
      .map((pieces) => pieces.flatMap((piece) => (typeof piece === 'string' ? namesIn(piece) : [])))
      .filter(({ length }) => length > 0),
  );
  const names = named.flat();
  return named.length >= 3 && new Set(names).size >= 3 && names.length >= Math.max(4, 12 / (callers - 1));
}
