import { storedSegments, tableSql } from '../../generate/access/parts.js';
import { WHENEVER_LABEL, methodLabel, methodOfLabel } from '../../generate/names/access.js';
import { digits } from '../../generate/parts.js';
import {
  create,
  groupBy,
  type Component,
  type DatabaseBlock,
  type Segment,
} from '../../design/model/index.js';
import { resolveSegmentCalls } from '../../design/components/segment-calls.js';
import { WHOLE_METHOD, isCursorAccess } from '../../design/sql/customizations.js';
import { sqlDialect } from '../../design/sql/dialects.js';
import type { RecoveryContext } from '../context.js';
import { declarationOf, placedAccesses } from '../sql/accesses.js';
import { describeAll, nameInBlock } from '../sql/blocks.js';
import { VERB_ACCESSES, isUsers, sqlBlocks, sqlBlocksWithin, type FoundSql } from '../sql/found.js';
import { isBrokenHostDate } from '../sql/host-dates.js';
import { enterOptions } from '../sql/options.js';
import { sqlPlacements } from '../sql/placed.js';
import { foundAccess, recoverSql, type FoundAccess } from '../sql/segment.js';
import { foundTable, nameColumns, type FoundKey } from '../sql/tables.js';
import type { Accessed, FoundMethod, FoundStorage, KeyLine } from './types.js';

/** The statements between two lines that are neither the user's nor placed by a comment. */
function generatedWithin(context: RecoveryContext, first: number, last: number): FoundSql[] {
  const blocks = sqlBlocksWithin(context, first, last);
  if (blocks.length === 0) return [];
  const placed = new Set(
    [...sqlPlacements(context).values()].flatMap(({ found, declaration }) => [found, declaration]),
  );
  return blocks.filter(
    (found) => !placed.has(found) && !isUsers(context, found.first) && found.verb !== 'WHENEVER',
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

/** `blockOf` is given the database that the statements name after AT, or ''. */
export function sqlStorage(
  context: RecoveryContext,
  segment: Segment,
  accesses: readonly FoundAccess[],
  blockOf: (database: string) => DatabaseBlock,
): FoundStorage {
  const { code, at } = segment;
  const standard = accesses.filter(({ declared }) => !declared).map(({ found }) => found);
  const others = sqlBlocks(context).filter(
    (found) =>
      !standard.includes(found) &&
      !isUsers(context, found.first) &&
      found.statement.hostVariables.some(({ name }) => name.startsWith(`${code}-`)),
  );
  const table = foundTable(segment, code, standard, [
    ...others,
    ...others.flatMap((found) => declarationOf(context, found) ?? []),
  ]);
  nameColumns(segment, table);
  const database = standard.find((found) => found.database)?.database ?? '';
  const block = blockOf(database);
  if (table.name) nameInBlock(block, code, table.name, at);
  if (context.entries.some((entry) => entry.name.startsWith(code) && isBrokenHostDate(entry)))
    describeAll(block);
  // Oracle names the connection only where a cursor is declared, and Sybase wherever it is used.
  const opening = standard.find(({ verb }) => verb === 'OPEN');
  const oracle = opening ? !opening.database : sqlDialect(block.type).name === 'ORACLE';
  const lines = (keys: FoundKey[]): KeyLine[] =>
    keys.map(({ element, constant }) => ({ key: element, controlBreak: constant ? 'E' : '' }));
  return {
    organization: database ? (oracle ? 'P' : 'I') : 'H',
    fields: { externalName: block.code, descriptionType: database ? '2' : '1' },
    keysOf: (operation) => lines(operation === 'P' ? table.listKeys : table.keys),
  };
}

/** The statements of a method's subfunction: up to its `-FN`, and in the paragraphs that are named after it. */
function statementsUnder(context: RecoveryContext, label: string): FoundSql[] {
  const named = context.program.paragraphs.filter(
    ({ name }) => name === label || name.startsWith(`${label}-`),
  );
  const own = named.filter(({ name }) => methodOfLabel(name));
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
      context.paragraph(methodLabel(use.label, 'DC')),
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
  const words = (access: FoundAccess | undefined): string => access?.found.words.join(' ') ?? '';
  const customized = [...labelled].some(([segment, own]) =>
    own.some(
      (access) =>
        changed.get(segment)?.has(access.code) &&
        words(accesses.get(segment)?.find(({ code }) => code === access.code)) === words(access),
    ),
  );
  // Specific code can take the place of a declaration only in the PROCEDURE DIVISION.
  const replaced =
    context.paragraph(WHENEVER_LABEL) !== undefined &&
    [...labelled.values()].some(
      (own) => own.some(({ code }) => code === 'P') && own.every(({ code }) => code !== 'DC'),
    );
  enterOptions(entity, [customized && 'PACSQL=YES', replaced && 'DCPROC=YES']);
}

/** A method whose cursor was not found is still declared, with no clause of its own. */
export function declareMethods(context: RecoveryContext, methods: readonly FoundMethod[]): void {
  for (const { segment: code, name } of methods.filter((method) => method.code === WHOLE_METHOD)) {
    const segment = context.builder.segment(code);
    const text = `SQL EX ${name}`;
    if (!segment || segment.general.some((line) => line.text === text)) continue;
    const number = digits(Number(segment.general.at(-1)?.number ?? 0) + 1, 3);
    segment.general = [
      ...segment.general,
      create.generalLine(segment.at, { kind: 'G', type: 'G', number, text }),
    ];
  }
}
