/** The library: the same stages as the commands, on data in memory. Nothing here touches the disk or the terminal. */
import { generateSource, generationFindings, type GeneratedSource } from './workflows/audit/generation.js';
import {
  isCutOff,
  read,
  type Input,
  type ReadOptions,
  type ReadResult,
  type SourceProgram,
} from './workflows/audit/inputs.js';
import { Recoverer, type RecoveredDesign, type RecoveryOptions } from './workflows/audit/recovery.js';
import { writeExport } from './syntax/export/index.js';
import type { GenerateOptions } from './generate/index.js';
import { migrate as migrateDesign, type MigrateOptions, type Migration } from './workflows/migrate/index.js';
import {
  DEFAULT_SETTINGS,
  Repository,
  type Design,
  type Finding,
  type Settings,
} from './design/model/index.js';
import { InputError } from './source/index.js';
import { describeProgram, ParseTally, type ParseResult } from './workflows/parse/index.js';
import { restructurePrograms, type Dialect, type Restructuring } from './workflows/restructure/index.js';

export type { Dialect, RestructuredProgram, Restructuring } from './workflows/restructure/index.js';
export { restructuringHtml } from './report/restructuring/html.js';
export type { ParsedProgram, ParseResult } from './workflows/parse/index.js';
/** The types of the syntax tree, as `Cobol.Statement`. */
export type * as Cobol from './syntax/cobol/index.js';
export type { CobolProgram, ParseOptions } from './syntax/cobol/index.js';
export { parseProgram, referencesIn, statementsIn, textOf } from './syntax/cobol/index.js';
export type { ControlFlow, Names, Proof } from './flow/index.js';
export { controlFlow, proveEquivalent, resolveNames } from './flow/index.js';
export type { GeneratedSource, Input, Migration, ReadOptions, ReadResult, RecoveredDesign, SourceProgram };
export type { Difference, RecurringChange } from './compare/index.js';
export type { Layout } from './syntax/export/index.js';
export type * from './design/model/common.js';
export type * from './design/model/component.js';
export type * from './design/model/data.js';
export type * from './design/model/program.js';
export type * from './design/model/report.js';
export type { Design, Finding, Profile, Settings, Severity } from './design/model/index.js';
export type { AuditResult, Format, InputResult, ProgramResult, Status, Summary } from './report/index.js';

export { read };
export { audit, type AuditOptions } from './workflows/audit/index.js';
export { fails, type FailOn } from './workflows/audit/verdict.js';
export { designToJson, parseLayout } from './syntax/export/index.js';
export { parsePartialLayout, type PartialLayout } from './syntax/export/layout-file.js';
export { layoutToJson } from './syntax/export/layout.js';
export {
  learn,
  type Doubt,
  type LearnedCode,
  type Learning,
  type LearnOptions,
} from './workflows/learn/index.js';
export { descriptions, type Description, type Descriptions } from './workflows/descriptions/index.js';
export { render } from './report/index.js';
export { parseSettings } from './rules/settings.js';
export { encode, InputError } from './source/index.js';

export interface Options extends ReadOptions {
  settings?: Settings | undefined;
}

/** A design made from part of the inputs would pass for the whole. */
function readWhole(inputs: readonly Input[], options: ReadOptions): ReadResult {
  const result = read(inputs, options);
  const refused = result.inputs.find(({ kind }) => kind === 'unreadable');
  if (refused) throw new InputError(refused.file, 0, refused.reason ?? '');
  const cut = result.findings.find(isCutOff);
  if (cut) throw new InputError(cut.file, cut.line, cut.message);
  return result;
}

/** The design that generated COBOL holds, edits included. Throws an InputError when a file cannot be read. */
export function recover(inputs: readonly Input[], options: Options & RecoveryOptions = {}): RecoveredDesign {
  const { programs, findings } = readWhole(inputs, options);
  const recoverer = new Recoverer(options.settings ?? DEFAULT_SETTINGS);
  for (const program of programs) recoverer.add(program);
  const recovered = recoverer.finish(options);
  return { ...recovered, findings: [...findings, ...recovered.findings] };
}

/** The COBOL of each Program, Screen and Server of a design, and what the rules and the generator say of it. */
export function generate(
  design: Design,
  options: Pick<GenerateOptions, 'profile' | 'settings'> = {},
): { programs: GeneratedSource[]; findings: Finding[] } {
  const repository = new Repository(design);
  const programs = repository.generables().map((entity) => generateSource(entity, repository, options));
  const ofGenerator = programs.flatMap(({ findings }) => findings);
  return {
    programs,
    findings: generationFindings(repository, options.settings ?? DEFAULT_SETTINGS, ofGenerator),
  };
}

/** The design repaired for RPP, with the edits of production in it. Throws an InputError when a file cannot be read. */
export function migrate(
  inputs: readonly Input[],
  options: Options & Pick<MigrateOptions, 'resolve' | 'replaceSkeleton' | 'macros'> = {},
): Migration {
  const { design, programs, copybooks } = readWhole(inputs, options);
  return migrateDesign(design, programs, { ...options, copybooks });
}

/** What the grammars understand of each COBOL program, as `repac parse --format json` gives it. Throws an InputError when a file cannot be read. */
export function parse(inputs: readonly Input[], options: ReadOptions & { tree?: boolean } = {}): ParseResult {
  const { programs, copybooks } = readWhole(inputs, options);
  const tally = new ParseTally();
  const parsed = programs.map((source) =>
    tally.add(describeProgram(source, { copybooks, tree: options.tree })),
  );
  return { formatVersion: 1, programs: parsed, ...tally.totals() };
}

/**
 * COBOL without its GO TOs, with the result of each proof. `copybooks` moves what programs share to copybooks.
 * Throws an InputError when a file cannot be read.
 */
export function restructure(
  inputs: readonly Input[],
  options: ReadOptions & { dialect?: Dialect; copybooks?: boolean } = {},
): Restructuring {
  const { programs, copybooks } = readWhole(inputs, options);
  return restructurePrograms(programs, { copybooks, dialect: options.dialect, share: options.copybooks });
}

/** A design as extraction text. */
export function designToText(design: Design): string {
  return writeExport(design)
    .map((line) => `${line}\n`)
    .join('');
}
