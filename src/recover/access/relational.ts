import { tableSql } from '../../generate/access/relational.js';
import { storedSegments } from '../../generate/access/stored.js';
import { groupBy, type Component, type Segment } from '../../design/model/index.js';
import { resolveSegmentCalls } from '../../design/components/segment-calls.js';
import { WHOLE_METHOD, isCursorAccess } from '../../design/sql/customizations.js';
import { SQL_DIALECTS } from '../../design/sql/dialects.js';
import type { RecoveryContext } from '../context.js';
import { declarationOf, placedAccesses } from '../sql/accesses.js';
import { UNNAMED_BLOCK, describeAll, nameInBlock, recoveredBlock } from '../sql/blocks.js';
import { VERB_ACCESSES, isUsers, sqlBlocks, sqlWords, type FoundSql } from '../sql/found.js';
import { isBrokenHostDate } from '../sql/host-dates.js';
import { enterOptions } from '../sql/options.js';
import { sqlPlacements } from '../sql/placed.js';
import { foundAccess, recoverSql, type FoundAccess } from '../sql/segment.js';
import { foundTable, nameColumns, type FoundKey } from '../sql/tables.js';
import type { Accessed, FoundMethod, FoundStorage, KeyLine } from './types.js';

/** The statements between two lines that are neither the user's nor placed by a comment. */
function generatedWithin(context: RecoveryContext, first: number, last: number): FoundSql[] {
  const placed = new Set(
    [...sqlPlacements(context).values()].flatMap(({ found, declaration }) => [found, declaration]),
  );
  return sqlBlocks(context).filter(
    (found) =>
      found.first >= first &&
      found.first <= last &&
      !placed.has(found) &&
      !isUsers(context, found.first) &&
      found.verb !== 'WHENEVER',
  );
}

/** The statements under a Segment's labels, with the declaration of its cursor. */
export function labelledAccesses(context: RecoveryContext, { entries }: Accessed): FoundAccess[] {
  const accesses = [...entries].flatMap(([code, paragraphs]) =>
    paragraphs
      .flatMap(({ first, last }) => generatedWithin(context, first, last))
      .flatMap((found, rank) => {
        const byVerb = VERB_ACCESSES[found.verb];
        // Another skeleton may open and fetch under one label.
        if (isCursorAccess(code) && isCursorAccess(byVerb)) return foundAccess(found, byVerb);
        return rank === 0 ? foundAccess(found, code) : [];
      }),
  );
  const user = accesses.find(({ code, found }) => isCursorAccess(code) && found.cursor);
  const declaration = user && declarationOf(context, user.found);
  return declaration ? [...accesses, foundAccess(declaration, 'DC')] : accesses;
}

/** `*BEGIN DB2 ssss`, and in repac's own skeleton its Block and the Block's type. */
export function hostStructures({
  lines,
}: RecoveryContext): Map<string, { line: number; block: string; type: string }> {
  const found = new Map<string, { line: number; block: string; type: string }>();
  for (const [line, { text }] of lines.entries()) {
    if (!text.startsWith('*BEGIN DB2')) continue;
    const [code = '', word, block = '', type = ''] = text.slice(10).trim().split(/ +/);
    found.set(code, word === 'BLOCK' ? { line, block, type } : { line, block: '', type: '' });
  }
  return found;
}

/** The type of Block whose duplicate-key code the failure paragraph tests. */
function testedType(context: RecoveryContext): string | undefined {
  const words =
    context.paragraph('F80-SQL-KO')?.sentences.flatMap(({ tokens }) => tokens.map(({ value }) => value)) ??
    [];
  return SQL_DIALECTS.find(({ duplicate }) => words.includes(String(duplicate[0])))?.types[0];
}

export function sqlStorage(
  context: RecoveryContext,
  segment: Segment,
  accesses: readonly FoundAccess[],
  note: { block: string; type: string } | undefined,
): FoundStorage {
  const { code, at } = segment;
  const standard = accesses.filter(({ declared }) => !declared).map(({ found }) => found);
  const others = sqlBlocks(context).filter(
    (found) =>
      !standard.includes(found) &&
      !isUsers(context, found.first) &&
      found.texts.some((text) => text.toUpperCase().includes(`:${code}-`)),
  );
  const table = foundTable(segment, code, standard, [
    ...others,
    ...others.flatMap((found) => declarationOf(context, found) ?? []),
  ]);
  nameColumns(segment, table);
  const block = recoveredBlock(
    context,
    note?.block || UNNAMED_BLOCK,
    at,
    note?.block ? note.type : testedType(context),
  );
  if (table.name) nameInBlock(block, code, table.name, at);
  if (context.entries.some((entry) => entry.name.startsWith(code) && isBrokenHostDate(entry)))
    describeAll(block);
  const connection = sqlBlocks(context)
    .filter(({ verb, first }) => verb === 'CONNECT' && !isUsers(context, first))
    .map(({ texts }) => sqlWords(texts))
    .filter(([, to]) => to === 'TO');
  const database = connection[context.builder.design.blocks.indexOf(block)]?.[2];
  if (database && database !== block.code) block.externalName ||= database;
  const lines = (keys: FoundKey[]): KeyLine[] =>
    keys.map(({ element, constant }) => ({ key: element, controlBreak: constant ? 'E' : '' }));
  return {
    organization: 'H',
    fields: { externalName: block.code, descriptionType: '1' },
    keysOf: (operation) => lines(operation === 'P' ? table.listKeys : table.keys),
  };
}

/** The statements of a method's subfunction: up to its `-FN`, and in the paragraphs that are named after it. */
function statementsUnder(context: RecoveryContext, label: string): FoundSql[] {
  const named = context.program.paragraphs.filter(
    ({ name }) => name === label || name.startsWith(`${label}-`),
  );
  const own = named.filter(({ name }) => /-(?:P|RN|CL|DC)$/.test(name));
  const span = own.length > 0 ? own : named;
  return span.length > 0
    ? generatedWithin(context, span[0]?.first ?? 0, span.at(-1)?.last ?? 0).filter(({ cursor }) => cursor)
    : [];
}

function methodAccesses(
  context: RecoveryContext,
  uses: readonly [FoundMethod, ...FoundMethod[]],
  standardCursor: string | undefined,
): FoundAccess[] {
  const [{ name: method, segment }] = uses;
  const byUse = uses.map((use) => ({
    use,
    found: statementsUnder(context, use.label).filter(({ cursor }) => cursor !== standardCursor),
  }));
  const opened = byUse.flatMap(({ found }) => found);
  const named = sqlBlocks(context).find(
    ({ verb, cursor }) =>
      verb === 'DECLARE' &&
      cursor !== standardCursor &&
      cursor.includes(method) &&
      (!cursor.startsWith('C_') || cursor.includes(segment)),
  );
  const declaration = opened[0] ? declarationOf(context, opened[0]) : named;
  const opener = byUse.find(
    ({ use, found }) =>
      use.code === WHOLE_METHOD ||
      found.length === 0 ||
      found[0]?.verb === 'DECLARE' ||
      context.paragraph(`${use.label}-DC`),
  );
  const access = (found: FoundSql, use: FoundMethod | undefined): FoundAccess => {
    const standard = VERB_ACCESSES[found.verb] ?? 'DC';
    return { found, standard, method, code: use?.code ?? standard, declared: use !== undefined };
  };
  return [
    ...(declaration ? [access(declaration, opener?.use)] : []),
    ...byUse.flatMap((one) =>
      one.found.map((found, rank) => access(found, rank === 0 && one !== opener ? one.use : undefined)),
    ),
  ];
}

/** Compares each statement with the standard access that the recovered -CS lines give, and keeps what differs. */
export function finishSql(
  context: RecoveryContext,
  entity: Component,
  labelled: ReadonlyMap<string, FoundAccess[]>,
  methods: readonly FoundMethod[],
): void {
  if (labelled.size === 0) return;
  const accesses = new Map(
    [...labelled].map(([code, own]) => {
      const cursor = own.find((access) => access.code === 'P')?.found.cursor;
      const declared = groupBy(
        methods.filter(({ segment }) => segment === code),
        ({ name }) => name,
      );
      const ofMethods = [...declared.values()].flatMap((uses) => methodAccesses(context, uses, cursor));
      return [code, [...placedAccesses(context, code), ...own, ...ofMethods]];
    }),
  );
  const changed = recoverSql(context, entity, accesses, (generation) => {
    const uses = resolveSegmentCalls(entity, generation.scope).filter(({ storage }) => storage === 'sql');
    return storedSegments(generation, uses, methods).map((stored) => {
      // An access that nothing needs is there because its `SQL` line is.
      for (const access of labelled.get(stored.code) ?? [])
        access.declared ||=
          access.code !== 'DC' &&
          !stored.operations.has(access.code) &&
          !stored.named.has(access.code) &&
          !isCursorAccess(access.code);
      return tableSql(generation, stored);
    });
  });
  // A comment always gets the customized access, and function 80 only under PACSQL.
  const words = (access: FoundAccess | undefined): string => sqlWords(access?.found.texts ?? []).join(' ');
  const customized = [...labelled].some(([segment, own]) =>
    own.some(
      (access) =>
        changed.get(segment)?.has(access.code) &&
        words(accesses.get(segment)?.find(({ code }) => code === access.code)) === words(access),
    ),
  );
  enterOptions(entity, [customized && 'PACSQL=YES']);
}
