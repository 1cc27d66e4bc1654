import { isDeepStrictEqual } from 'node:util';
import { parseMicropattern, type Micropattern } from '../../syntax/export/text/micropattern.js';
import { parseSqlCall } from '../../design/sql/calls.js';
import { isStandardAccess, segmentSql, type StandardAccess } from '../../design/sql/customizations.js';
import { outerWords } from '../../design/sql/terms.js';
import type { SqlStatement } from '../../design/sql/statements.js';
import type { CodeLine } from '../code/blocks.js';
import { cannotGenerate, withPeriod } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import type { TableSql, Variant } from './statements.js';

interface Placement {
  sql: TableSql;
  statement: SqlStatement;
  /** Set when the statement needs a cursor to be declared. */
  variant?: Variant | undefined;
}

const USES_CURSOR: readonly (StandardAccess | undefined)[] = ['P', 'RN', 'CL'];

const cursorOf = ({ access }: SqlStatement): string => outerWords(access)[1] ?? '';

/** The accesses that `*!SQL` comments place in specific code. */
export class PlacedSql {
  private readonly placements = new Map<CodeLine, Placement[]>();
  /** The cursors that placed accesses use and that nothing else declares, for WORKING-STORAGE. */
  readonly cursors: GeneratedLine[] = [];

  /** `declared` holds the declarations that the skeleton writes by itself. */
  constructor(
    private readonly generation: Generation,
    private readonly tables: ReadonlyMap<string, TableSql>,
    declared: readonly SqlStatement[] = [],
  ) {
    const names = new Set(declared.map(cursorOf));
    for (const line of generation.expansion.procedure) {
      const call = line.operator === '*' ? parseMicropattern(line.operands) : undefined;
      const placement = call?.name === 'SQL' ? this.resolve(call, line) : undefined;
      // To place the declaration that the skeleton writes anyway adds nothing.
      if (!placement || declared.some((other) => isDeepStrictEqual(other, placement.statement))) continue;
      this.placements.set(line, [placement]);
      if (placement.statement.kind !== 'declare') continue;
      const name = cursorOf(placement.statement);
      if (names.has(name))
        cannotGenerate(
          generation,
          line.at,
          name,
          `Cursor ${name} is declared twice. Give one another name, with ACCESS DECLARE.`,
        );
      names.add(name);
    }
    for (const [line, placements] of this.placements) {
      const [{ sql, variant }] = placements as [Placement];
      const statement = variant && sql.statement('DC', variant);
      if (!statement || names.has(cursorOf(statement))) continue;
      names.add(cursorOf(statement));
      if (declaresInProcedure(generation, variant)) placements.unshift({ sql, statement });
      else this.cursors.push(...withPeriod(sql.write(statement, line)));
    }
  }

  private resolve(micropattern: Micropattern, line: CodeLine): Placement | undefined {
    const refuse = (problem: string): undefined => {
      cannotGenerate(
        this.generation,
        line.at,
        micropattern.operands[0] ?? 'SQL',
        `*${line.operands.trim()} cannot be expanded: ${problem}.`,
      );
      return undefined;
    };
    const call = parseSqlCall(micropattern.operands);
    if (!call)
      return refuse('it takes a Segment code, the repository code if it differs, and an access code');
    const sql = this.tables.get(call.segment);
    if (!sql) return refuse(`${call.segment} is not called with an SQL organization and a Database Block`);
    const { code, standard } = call;
    const place = (access: StandardAccess, variant: Variant): Placement => ({
      sql,
      statement: sql.statement(access, variant),
      variant: USES_CURSOR.includes(access) ? variant : undefined,
    });
    // The comment asks for the customized access, so only an explicit PACSQL=NO sets the -GG lines aside.
    if (isStandardAccess(code))
      return place(code, sql.standard(this.generation.options.get('PACSQL')?.value !== 'NO'));
    const part = sql.customizations.find(
      (other) => other.code === code && (!standard || !other.standard || other.standard === standard),
    );
    if (!part) {
      const method = segmentSql(sql.table.segment).methods.find(({ parts }) =>
        parts.some((other) => other.code === code),
      );
      return refuse(
        method
          ? `${code} belongs to the extraction method ${method.name}, which only ££80EX can place`
          : `the -GG lines of ${sql.table.segment.code} describe no access ${code}`,
      );
    }
    const access = part.standard ?? standard;
    if (!access) return { sql, statement: sql.alone(part) };
    return place(
      access,
      part.standard ? sql.nonstandard(part) : { name: '', parts: [{ ...part, standard: access }] },
    );
  }

  /** For `CodeOptions.micropattern`. */
  readonly expand = (_call: Micropattern, line: CodeLine): GeneratedLine[] | undefined =>
    this.placements.get(line)?.flatMap(({ sql, statement }) => sql.write(statement, line));
}

/** A standard DC is customized only in the PROCEDURE DIVISION, so its -GG lines bring the declaration there, as DCPROC does. */
export function declaresInProcedure({ options }: Generation, { parts }: Variant): boolean {
  return options.on('DCPROC') || parts.some(({ code, method }) => code === 'DC' && !method);
}
