import { FUNCTION_LEVEL, SUBFUNCTION_LEVEL } from '../code/blocks.js';
import { standard, withPeriod } from '../emit.js';
import { execSql } from '../sql/exec.js';
import { declaresInProcedure } from '../sql/placed.js';
import type { GeneratedLine, Generation } from '../types.js';
import type { SqlStatement } from '../../design/sql/statements.js';
import { SQL_LABEL, WHENEVER_LABEL, cursorLabel } from '../names/access.js';
import type { Method } from './methods.js';
import type { SqlDriver } from './relational.js';
import type { PhysicalAccesses } from './types.js';

export interface Declarations extends Pick<PhysicalAccesses, 'cursors' | 'declarations'> {
  /** The standard cursors. */
  statements: SqlStatement[];
  /** Those of them that can follow their Segments, since they name no other host variable. */
  storage: GeneratedLine[];
}

/** The WHENEVER directives, and the cursors in WORKING-STORAGE or in the PROCEDURE DIVISION. Each access tests SQLCODE itself. */
export function sqlDeclarations(
  generation: Generation,
  drivers: readonly SqlDriver[],
  methods: readonly Method[],
): Declarations {
  const all: Declarations = { cursors: [], declarations: [], statements: [], storage: [] };
  const declare = (reference: string, label: string, level: number, lines: GeneratedLine[]): void => {
    const head = standard(generation)(` ${label}.`, lines.length === 0 && '     EXIT.');
    all.declarations.push({
      reference,
      block: { kind: 'automatic', label, level, lines: [...head, ...lines] },
    });
  };
  if (drivers.length === 0) return all;
  declare('SQ', SQL_LABEL, FUNCTION_LEVEL, []);
  const directives = ['NOT FOUND', 'SQLERROR', 'SQLWARNING'].flatMap((event) =>
    execSql(generation, `WHENEVER ${event} CONTINUE`),
  );
  declare(
    'SQLW',
    WHENEVER_LABEL,
    SUBFUNCTION_LEVEL,
    directives.map((line) => ({ ...line, role: 'skeleton' })),
  );
  for (const { sql, variant, area } of drivers) {
    const [{ code, operations, describedByUser }] = area.members;
    if (!operations.has('P')) continue;
    const statement = sql.statement('DC', variant);
    all.statements.push(statement);
    const late: GeneratedLine[] = [];
    const early = describedByUser ? all.cursors : all.storage;
    (declaresInProcedure(generation, variant) ? late : early).push(...withPeriod(sql.write(statement)));
    for (const { segment, cursor } of methods)
      if (segment === code) (generation.options.on('DCPROC') ? late : all.cursors).push(...cursor);
    declare(`SQLD ${code}`, cursorLabel(code), SUBFUNCTION_LEVEL, late);
  }
  return all;
}
