import { finding, type DesignLine } from '../../design/model/index.js';
import { segmentSql, type Customization, type StandardAccess } from '../../design/sql/customizations.js';
import { customize, type CustomizeContext } from '../../design/sql/customize.js';
import { outerWords } from '../../design/sql/terms.js';
import { cursorName, standardStatement, type SqlStatement } from '../../design/sql/statements.js';
import type { SqlKey, SqlTable } from '../../design/sql/tables.js';
import { cannotGenerate, type Source } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { execStatement } from './exec.js';

/** The customizations in force for the accesses of one cursor, or of the table itself. */
export interface Variant {
  /** What tells its cursor from the standard one: a method, a nonstandard code, or ''. */
  name: string;
  parts: readonly Customization[];
}

/** Writes the statements of one table. */
export class TableSql {
  /** Its -GG accesses outside methods. RDMS has none. */
  readonly customizations: readonly Customization[];

  constructor(
    private readonly generation: Generation,
    readonly table: SqlTable,
    readonly source: Source,
    private readonly keysOf: (access: StandardAccess) => readonly SqlKey[],
  ) {
    const { accesses } = segmentSql(table.segment);
    const refused = table.dialect.name === 'RDMS';
    this.customizations = refused ? [] : accesses;
    if (refused && accesses[0])
      this.warn(
        accesses[0].lines[0],
        `The SQL lines of Segment ${table.segment.code} have no effect on an RDMS Block.`,
      );
  }

  private warn({ at }: DesignLine, message: string): void {
    const { findings, entity } = this.generation;
    if (!findings.some((other) => other.line === at.line && other.message === message))
      findings.push(finding('ignored-sql-clause', 'warning', entity.code, this.table.code, at, message));
  }

  /** The standard accesses, with or without what the -GG lines change in them. */
  standard(customized: boolean): Variant {
    return {
      name: '',
      parts: customized ? this.customizations.filter(({ code, standard }) => code === standard) : [],
    };
  }

  /** A nonstandard access. It has a cursor of its own when its code also declares and opens one. */
  nonstandard(part: Customization): Variant {
    const family = this.customizations.filter(({ code }) => code === part.code);
    const own = ['DC', 'P'].every((access) => family.some(({ standard }) => standard === access));
    return {
      name: own ? part.code : '',
      parts: [
        ...family,
        ...(own
          ? []
          : this.standard(true).parts.filter(({ standard }) => standard === 'DC' && part.standard !== 'DC')),
      ],
    };
  }

  private context(access: StandardAccess, cursor: string): CustomizeContext {
    const { generation, table } = this;
    return {
      table,
      keys: this.keysOf(access),
      cursor,
      allColumns: generation.options.on('SQLALL'),
      scope: generation.scope,
      upper: generation.options.on('UPPER'),
      report: (severity, line, message) =>
        severity === 'error'
          ? cannotGenerate(generation, line.at, table.code, message)
          : this.warn(line, message),
    };
  }

  private apply(
    base: SqlStatement,
    part: Customization | undefined,
    context: CustomizeContext,
  ): SqlStatement {
    if (!part) return base;
    for (const { line, message } of segmentSql(this.table.segment).problems)
      if (part.lines.includes(line)) cannotGenerate(this.generation, line.at, this.table.code, message);
    return customize(base, part, context);
  }

  statement(access: StandardAccess, variant: Variant): SqlStatement {
    const { options, entity } = this.generation;
    const part = variant.parts.find(({ standard }) => standard === access);
    // OPEN, FETCH and CLOSE follow the declaration: its name, and the columns that it lists.
    const declared = ['P', 'RN', 'CL'].includes(access) ? this.statement('DC', variant) : undefined;
    const usual = cursorName(this.table.code, variant.name, options.on('CURSUFF') ? entity.code : '');
    const context = this.context(access, (declared && outerWords(declared.access)[1]) || usual);
    const base = standardStatement(access, context);
    const addsColumns = part?.clauses.some(({ keyword, adds }) => keyword === 'COLUMN' && adds);
    if (access === 'RN' && declared?.columns.length && !addsColumns) base.columns = declared.columns;
    return this.checked(this.apply(base, part, context), part);
  }

  /** An access that stands alone has no key. It takes the table and its columns only where it names none. */
  alone(part: Customization): SqlStatement {
    const context = this.context('R', cursorName(this.table.code, part.code));
    return this.checked(this.apply({ ...standardStatement('R', context), where: [] }, part, context), part);
  }

  private checked(statement: SqlStatement, part: Customization | undefined): SqlStatement {
    const { generation, table, source } = this;
    const { kind, columns, where } = statement;
    for (const { text, line } of kind === 'declare' ? [] : columns.filter(({ host }) => !host))
      cannotGenerate(
        generation,
        (line ?? source).at,
        table.code,
        `Column ${text} needs a host variable after it.`,
      );
    if (!part && where.length === 0 && (kind === 'update' || kind === 'delete'))
      cannotGenerate(
        generation,
        source.at,
        table.code,
        `Segment ${table.code} has no key, so its ${kind} would reach every row of ${table.name}.`,
      );
    return statement;
  }

  write(statement: SqlStatement, source: Source = this.source, tag?: string): GeneratedLine[] {
    return execStatement(this.generation, statement, { source, tag, segment: this.table.segment.code });
  }
}
