import { finding, type DesignLine } from '../../design/model/index.js';
import { segmentSql, type Customization, type StandardAccess } from '../../design/sql/customizations.js';
import { customize, type CustomizeContext } from '../../design/sql/customize.js';
import { outerWords } from '../../design/sql/terms.js';
import { cursorName, standardStatement, type SqlStatement } from '../../design/sql/statements.js';
import type { SqlKey, SqlTable } from '../../design/sql/tables.js';
import { workNames } from '../../design/components/work-names.js';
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
  private workNames: Set<string> | undefined;

  constructor(
    private readonly generation: Generation,
    readonly table: SqlTable,
    readonly source: Source,
    private readonly keysOf: (access: StandardAccess) => readonly SqlKey[],
  ) {
    this.customizations = this.inForce(segmentSql(table.segment).accesses);
  }

  /** An RDMS Block takes no -GG clause. A method keeps its own cursor there, with the standard statements. */
  inForce(parts: readonly Customization[]): readonly Customization[] {
    const { dialect, segment } = this.table;
    if (dialect.name !== 'RDMS') return parts;
    const written = parts.find(({ method, lines }) => !method || lines.length > 1);
    if (written)
      this.warn(
        written.lines[0],
        `The SQL lines of Segment ${segment.code} have no effect on an RDMS Block.`,
      );
    return parts.flatMap((part) => (part.method ? { ...part, text: [], clauses: [] } : []));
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
      isDeclared: (name) =>
        (this.workNames ??= workNames(generation.expansion.work, generation.scope)).has(name),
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
    const { segment, connection } = this.table;
    const usesCursor = statement.kind === 'cursor' || statement.kind === 'fetch';
    const database = usesCursor && !connection?.onCursors ? undefined : connection?.database;
    return execStatement(this.generation, statement, { source, tag, segment: segment.code, database });
  }
}
