import { groupBy } from '../../design/model/index.js';
import { declaredMethods, type CursorAccess } from '../../design/sql/customizations.js';
import type { Block } from '../code/blocks.js';
import { cannotGenerate, emitter, literal, originOf, withPeriod, type Emit } from '../emit.js';
import type { TableSql, Variant } from '../sql/statements.js';
import type { GeneratedLine, Generation } from '../types.js';
import { ACCESS_LABELS, LIST_OPERATIONS, methodLabel } from '../names/access.js';
import { runStatement } from './relational.js';
import type { MethodUse } from './types.js';

/** An extraction method in a program. */
export interface Method {
  segment: string;
  /** The declaration of its cursor. */
  cursor: GeneratedLine[];
  /** For P, RN and CL, the test that leaves the standard access for the method's. */
  dispatch: ReadonlyMap<string, GeneratedLine[]>;
  /** By the label of each of its subfunctions: that subfunction, then the SQL that follows it. */
  blocks: { label: string; blocks: Block[] }[];
}

/** The use that stands for each access of the cursor. A method of one piece stands for DC. */
function assign(uses: readonly MethodUse[], { parts }: Variant): Map<CursorAccess, MethodUse> {
  const assigned = new Map<CursorAccess, MethodUse>();
  for (const use of uses) {
    const part = parts.find(
      ({ code, standard }) =>
        (code === use.code || standard === use.code) && !assigned.has(standard as CursorAccess),
    );
    const access = (part?.standard ?? 'DC') as CursorAccess;
    if (!assigned.has(access)) assigned.set(access, use);
  }
  return assigned;
}

function method(
  generation: Generation,
  uses: [MethodUse, ...MethodUse[]],
  sql: TableSql | undefined,
): Method {
  const live = uses.filter(({ reached }) => reached);
  const lead = live[0] ?? uses[0];
  const { segment, name } = lead;
  const declared = sql && declaredMethods(sql.table.segment).find((other) => other.name === name);
  if (!declared && lead.tag)
    cannotGenerate(
      generation,
      lead.source.at,
      name,
      sql
        ? `The -GG lines of Segment ${sql.table.segment.code} describe no extraction method ${name}.`
        : `The extraction method ${name} needs Segment ${segment} to be called with an SQL organization.`,
    );
  if (!sql) return { segment, cursor: [], dispatch: new Map(), blocks: uses };
  const variant = { name, parts: sql.inForce(declared?.parts ?? []) };
  const assigned = assign(live.length > 0 ? live : uses, variant);
  const opener = assigned.get('DC') ?? lead;
  const hostOf = (access: CursorAccess): MethodUse => assigned.get(access) ?? opener;
  const emitOf = ({ source, tag }: MethodUse): Emit =>
    emitter('service', originOf(generation, source), tag ?? generation.entity.code);
  const entryOf = (access: CursorAccess): string =>
    assigned.get(access)?.label ?? methodLabel(opener.label, access);
  const paragraphs = (use: MethodUse): GeneratedLine[] => {
    const emit = emitOf(use);
    // Its own access comes first, since the subfunction falls into it.
    const hosted = LIST_OPERATIONS.filter((access) => hostOf(access) === use).sort(
      (a, b) => Number(assigned.has(b)) - Number(assigned.has(a)),
    );
    return [
      ...(use === assigned.get('DC') && hostOf('P') !== use
        ? emit(` ${methodLabel(use.label, 'DC')}.`, `     GO TO ${entryOf('P')}.`)
        : []),
      ...hosted.flatMap((access) => [
        ...emit(` ${methodLabel(use.label, access)}.`),
        ...runStatement(sql, sql.statement(access, variant), emit, use.source, use.tag),
        ...emit(`     GO TO ${ACCESS_LABELS.success}.`),
      ]),
    ];
  };
  const test = `     IF ${generation.settings.technicalBuffer.extractionMethod} = ${literal(generation, name)}`;
  return {
    segment,
    cursor: withPeriod(sql.write(sql.statement('DC', variant), opener.source, opener.tag)),
    dispatch: new Map(
      (live.length > 0 ? LIST_OPERATIONS : []).map((access) => {
        const target = access === 'P' && assigned.has('DC') ? opener.label : entryOf(access);
        return [access, emitOf(hostOf(access))(test, `         GO TO ${target}.`)];
      }),
    ),
    blocks: uses.map((use) => ({
      label: use.label,
      blocks: [...use.blocks, { kind: 'lines', level: 10, lines: paragraphs(use) }],
    })),
  };
}

export function extractionMethods(
  generation: Generation,
  uses: readonly MethodUse[],
  tables: ReadonlyMap<string, TableSql>,
): Method[] {
  return [...groupBy(uses, ({ segment, name }) => `${segment} ${name}`).values()].map((group) =>
    method(generation, group, tables.get(group[0].segment)),
  );
}
