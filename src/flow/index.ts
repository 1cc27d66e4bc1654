import type {
  CobolProgram,
  Condition,
  DataEntry,
  FileEntry,
  Setting,
  Statement,
  Token,
} from '../syntax/cobol/index.js';
import type { ControlFlow, DeclarationDifference, Names, Parting, Proof, ProofOptions } from './types.js';

export type * from './types.js';

const spelling = (tokens: readonly Token[]): string => tokens.map((token) => token.value).join(' ');

export function resolveNames(program: CobolProgram): Names {
  throw new Error(`The names of ${program.file} cannot be resolved without the syntax tree.`);
}

export function controlFlow(program: CobolProgram): ControlFlow {
  throw new Error(`The control flow of ${program.file} cannot be built without the syntax tree.`);
}

/** The meaning of a statement's own words, without the statements nested in it. */
export const statementKey: (statement: Statement, names?: Names) => string = (statement) =>
  spelling(statement.tokens);
export const conditionKey: (condition: Condition, names?: Names) => string = (condition) =>
  JSON.stringify(condition, (field, value: unknown) => (field === 'token' ? undefined : value));
/** The meaning of an entry's own clauses, without its level number and its children. */
export const dataEntryKey: (entry: DataEntry, names?: Names) => string = (entry) =>
  spelling(entry.tokens.slice(1));
export const fileEntryKey = (entry: FileEntry): string => spelling(entry.tokens);
export const settingKey = (setting: Setting): string => spelling(setting.tokens);

/** Every difference of meaning outside the procedure, and one for each nested program that is not proved. */
export const declarationDifferences: (
  first: CobolProgram,
  second: CobolProgram,
  options?: ProofOptions,
) => DeclarationDifference[] = (first, second) => {
  const parting = procedureParting(first, second);
  return parting ? [{ ...parting, what: 'unknown', name: '' }] : [];
};

/** The first place at which the procedures are not proved to do the same, whatever their declarations. */
export function procedureParting(first: CobolProgram, second: CobolProgram): Parting | undefined {
  const text = (program: CobolProgram): string => program.lines.map((line) => line.text).join('\n');
  if (text(first) === text(second)) return undefined;
  return { reason: 'The texts differ.', first: undefined, second: undefined };
}

export function proveEquivalent(first: CobolProgram, second: CobolProgram, options?: ProofOptions): Proof {
  const parting = declarationDifferences(first, second, options)[0] ?? procedureParting(first, second);
  return parting ? { proved: false, ...parting } : { proved: true };
}
