import type { PGlite } from '@electric-sql/pglite';
import { statementsOf } from './designs.js';

type Value = string | number | null;
export type Hosts = Record<string, Value>;

const HOST = String.raw`:[\w-]+(?: :V[\w-]+)?`;
const INTO = new RegExp(` INTO (${HOST}(?:, ${HOST})*)`);

/** Plays the part of the precompiler: runs the statements of a generated program, with its host variables in `hosts`. */
export class Embedded {
  hosts: Hosts = {};
  private readonly statements;
  private readonly done = new Set<unknown>();

  constructor(
    private readonly db: PGlite,
    cobol: string[],
  ) {
    this.statements = statementsOf(cobol).filter(({ sql }) => !/^(?:WHENEVER|INCLUDE)/.test(sql));
  }

  /** The statements that have not run yet. */
  get left() {
    return this.statements.filter((statement) => !this.done.has(statement)).map(({ sql }) => sql);
  }

  private query(sql: string) {
    const values: Value[] = [];
    const text = sql.replace(new RegExp(`'[^']*'|${HOST}`, 'g'), (match) => {
      if (match.startsWith("'")) return match;
      const [name, indicator] = match.slice(1).split(' :');
      if (!(name! in this.hosts)) throw new Error(`${name} is not bound in ${sql}`);
      return `$${values.push(indicator && this.hosts[indicator] === -1 ? null : this.hosts[name!]!)}`;
    });
    return this.db.query<Value[]>(text, values, { rowMode: 'array' });
  }

  /** Runs the statement of a paragraph. Gives the row that it read into host variables, or how many rows it changed. */
  async run(label: string, hosts: Hosts = {}): Promise<Hosts | number | undefined> {
    Object.assign(this.hosts, hosts);
    const statement = this.statements.find(
      (other) => other.label === label && !other.sql.startsWith('DECLARE'),
    );
    if (!statement) throw new Error(`${label} has no statement.`);
    const declaration = this.statements.find(({ sql }) =>
      sql.startsWith(`${statement.sql.replace(/^OPEN/, 'DECLARE')} CURSOR`),
    );
    this.done.add(statement).add(declaration);
    const { sql } = declaration ?? statement;
    const targets = INTO.exec(sql)?.[1]?.split(', ');
    const { rows, affectedRows } = await this.query(sql.replace(INTO, ''));
    if (!targets) return affectedRows;
    if (rows.length > 1) throw new Error(`${sql} found ${rows.length} rows.`);
    if (rows[0] && rows[0].length !== targets.length)
      throw new Error(`${sql} reads ${rows[0].length} columns.`);
    const read = rows[0]?.flatMap((value, index) => {
      const [name, indicator] = targets[index]!.slice(1).split(' :');
      if (value === null && !indicator) throw new Error(`${name} gets a null and has no indicator.`);
      return indicator && value === null ? [[indicator, -1]] : [[name, value]];
    });
    return read && Object.fromEntries(read);
  }

  /** Opens a cursor, reads it to its end and closes it. Gives each row as its values. */
  async list(labels: string | [string, string, string], hosts: Hosts = {}) {
    const [open, fetch, close] =
      typeof labels === 'string' ? [`${labels}-P`, `${labels}-RN`, `${labels}-CL`] : labels;
    const rows: Value[][] = [];
    await this.run(open!, hosts);
    for (let row = await this.run(fetch!); row; row = await this.run(fetch!)) rows.push(Object.values(row));
    await this.run(close!);
    return rows;
  }
}
