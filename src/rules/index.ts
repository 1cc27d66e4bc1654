import {
  DEFAULT_SETTINGS,
  finding,
  type Finding,
  type Generable,
  type Repository,
  type Settings,
} from '../design/model/index.js';
import { specificBlocks } from '../design/code/blocks.js';
import { calledFiles } from '../design/data/files.js';
import { expandMacros } from '../design/macros/macros.js';
import { RULES } from './registry.js';
import type { Fault, Rule } from './rule.js';

export { RULES } from './registry.js';
export type { Fault, Rule } from './rule.js';

export interface CheckOptions {
  /** The design was recovered from COBOL and is partial: run only the rules that hold on it. */
  recovered?: boolean;
}

/** Gives findings of any stage the severities of the settings, and drops those that are turned off. */
export function applySettings(findings: readonly Finding[], settings: Settings): Finding[] {
  return findings.flatMap((one) => {
    const severity = settings.rules[one.rule] ?? one.severity;
    return severity === 'off' ? [] : { ...one, severity };
  });
}

function run(
  settings: Settings,
  options: CheckOptions,
  faultsOf: (rule: Rule) => Iterable<Fault> | undefined,
): Finding[] {
  const findings = RULES.filter(
    (rule) => settings.rules[rule.name] !== 'off' && (rule.recovered || !options.recovered),
  ).flatMap((rule) =>
    Array.from(faultsOf(rule) ?? [], ({ entity, subject, at, message, severity = rule.severity }) =>
      finding(rule.name, severity, entity, subject, at, message),
    ),
  );
  return applySettings(findings, settings);
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** In order of file and line, each once: a faulty line of a Macro, Dialog or Library is met by each of its users. */
export function distinctFindings(findings: readonly Finding[]): Finding[] {
  const distinct = new Map<string, Finding>();
  for (const one of findings) {
    const key = [one.rule, one.entity, one.subject, one.file, one.line].join('\0');
    if (!distinct.has(key)) distinct.set(key, one);
  }
  return [...distinct.values()].sort(
    (a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.rule, b.rule),
  );
}

/** The rules that look at the design as a whole. */
export function checkRepository(
  repository: Repository,
  settings: Settings = DEFAULT_SETTINGS,
  options: CheckOptions = {},
): Finding[] {
  return distinctFindings(run(settings, options, (rule) => rule.check?.(repository, settings)));
}

/** The rules that look at the merged lines of one program. They read no other program, so they can run in a worker. */
export function checkProgram(
  entity: Generable,
  repository: Repository,
  settings: Settings = DEFAULT_SETTINGS,
  options: CheckOptions = {},
): Finding[] {
  const scope = repository.scope(entity.library);
  const lines = expandMacros(entity, scope);
  const program = {
    entity,
    scope,
    lines,
    files: calledFiles(lines.dataStructures, scope),
    blocks: specificBlocks(lines.procedure),
  };
  return distinctFindings(run(settings, options, (rule) => rule.checkProgram?.(program)));
}

/** Runs every rule on a design. The findings have the severities of the settings. */
export function checkDesign(
  repository: Repository,
  settings: Settings = DEFAULT_SETTINGS,
  options: CheckOptions = {},
): Finding[] {
  return distinctFindings([
    ...checkRepository(repository, settings, options),
    ...repository.generables().flatMap((entity) => checkProgram(entity, repository, settings, options)),
  ]);
}
