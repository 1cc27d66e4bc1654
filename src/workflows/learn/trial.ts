import { createHash } from 'node:crypto';
import {
  externalNameOf,
  isProgram,
  Repository,
  type Design,
  type Finding,
  type Generable,
  type Settings,
} from '../../design/model/index.js';
import type { Comparison } from '../../compare/index.js';
import { generateProgram } from '../../generate/index.js';
import { checkDesign } from '../../rules/index.js';
import type { SourceText } from '../../source/types.js';
import { compileLayout, type LayoutDescription } from '../../syntax/export/layout.js';
import { readExport, type ExportReading } from '../../syntax/export/read.js';
import { Designs } from '../audit/pairing.js';
import { regenerate } from '../audit/regenerate.js';
import type { Witness } from './evidence.js';

/** How one program of the COBOL comes back. */
export interface Return {
  status: Comparison['status'] | 'no-design' | 'failed';
  /** Its lines that come back, less those that differ. */
  lines: number;
  /** True when the design could not be generated whole, so that its differences were not judged. */
  incomplete?: boolean;
}

/** What the export gives under one layout. */
export interface Outcome {
  /** By the index of the program; undefined for one that is not tried. */
  returns: (Return | undefined)[];
  lines: number;
  /** The errors of the rules, and the records that the reader refuses. */
  errors: number;
  /** The findings of the reader, and why it refused a file. */
  faults: Pick<Finding, 'rule' | 'file' | 'line' | 'message'>[];
  /** The warnings and errors of the rules. */
  findings: Finding[];
  /** A digest of the COBOL of each program of the design, by its name, and under '' one of the findings. */
  digests: Map<string, string>;
}

const digestOf = (lines: string[]): string => createHash('sha1').update(lines.join('\n')).digest('base64');

/** The outcome of a layout under which a program no longer comes back. */
const WORSE: Outcome = {
  returns: [],
  lines: -1,
  errors: Infinity,
  faults: [],
  findings: [],
  digests: new Map(),
};

export const cameBack = (program: Return | undefined): boolean =>
  program !== undefined &&
  !program.incomplete &&
  ['identical', 'equivalent', 'unverified'].includes(program.status);

/** The programs whose COBOL differs under two layouts, and '' when the findings do. */
export function differences(a: Outcome, b: Outcome): string[] {
  const names = new Set([...a.digests.keys(), ...b.digests.keys()]);
  return [...names].filter((name) => a.digests.get(name) !== b.digests.get(name));
}

/** Positive when more of the COBOL comes back under `a`, or as much and with fewer errors. */
export const advantage = (a: Outcome, b: Outcome): number => a.lines - b.lines || b.errors - a.errors;

interface Generated {
  /** Of its lines, and whether they are whole. */
  text: string;
  /** Of its lines and its findings. */
  digest: string;
  errors: number;
}

function calledMacros({ programs, components, folders }: Design): Set<string> {
  return new Set(
    [...programs, ...components, ...folders].flatMap(({ macroCalls }) =>
      macroCalls.map(({ macro }) => macro),
    ),
  );
}

/** For each program of a design, a digest of all that its COBOL can depend on. Most trials change few programs. */
function inputKeys(design: Design): (entity: Generable) => string {
  const { programs, components, folders, reports, ...shared } = design;
  const digest = (...parts: unknown[]): string => digestOf([JSON.stringify(parts)]);
  const called = calledMacros(design);
  const macros = programs.filter(({ code }) => called.has(code));
  const ofShared = digest({ ...shared, unknown: [] });
  const ofBatch = digest(ofShared, macros, reports);
  const hasMacros = [...components, ...folders].some(({ macroCalls }) =>
    macroCalls.some(({ macro }) => macros.some(({ code }) => code === macro)),
  );
  const ofOnline = digest(ofShared, hasMacros && macros, components, folders);
  return (entity) =>
    isProgram(entity) ? digest(ofBatch, entity) : `${ofOnline} ${entity.at.file} ${entity.at.line}`;
}

/** Reads the export under a layout, regenerates, and holds the result against the COBOL. */
export class Trial {
  /** How many layouts were tried. */
  count = 0;
  private readonly outcomes = new Map<string, Outcome>();
  private readonly refuted = new Set<string>();
  /** The indexes of the programs to regenerate, the shortest first. */
  private readonly order: number[];
  private readonly generations = new Map<string, Generated>();
  private readonly returns = new Map<string, Return>();

  /** With `tried`, only the programs of these indexes are regenerated. */
  constructor(
    private readonly sources: readonly SourceText[],
    private readonly programs: readonly Witness[],
    private readonly settings: Settings,
    readonly tried?: ReadonlySet<number>,
  ) {
    const size = (index: number): number => programs[index]?.lines.length ?? 0;
    this.order = [...(tried ?? programs.keys())].sort((a, b) => size(a) - size(b));
  }

  /** How many records each trial reads. */
  get size(): number {
    return this.sources.reduce((sum, { lines }) => sum + lines.length, 0);
  }

  run(description: LayoutDescription): Outcome {
    const key = JSON.stringify(description);
    return this.outcomes.get(key) ?? (this.judge(key, description) as Outcome);
  }

  /** Like `run`, but it gives up, with WORSE, at the first program that came back under `now` and no longer does. */
  challenge(description: LayoutDescription, now: Outcome): Outcome {
    const key = JSON.stringify(description);
    const known =
      this.outcomes.get(key) ?? (this.refuted.has(key) ? WORSE : this.judge(key, description, now));
    if (!known) this.refuted.add(key);
    return known ?? WORSE;
  }

  private generate(entity: Generable, repository: Repository): Generated {
    try {
      const { lines, findings } = generateProgram(entity, repository, {
        settings: this.settings,
        fallbackProfile: { target: 'pacbase' },
      });
      const errors = findings.filter(({ severity }) => severity === 'error').length;
      const text = digestOf(lines.map(({ text, tag }) => text + tag)) + String(errors > 0);
      return { text, digest: text + findings.map(({ rule }) => rule).join(), errors };
    } catch {
      return { text: '', digest: '', errors: 1 };
    }
  }

  private judge(key: string, description: LayoutDescription, now?: Outcome): Outcome | undefined {
    this.count++;
    const reading = readExport(this.sources, compileLayout(description));
    const repository = new Repository(reading.design);
    const designs = new Designs(repository);
    const keyOf = inputKeys(reading.design);
    const generated = (entity: Generable): Generated => {
      const inputs = keyOf(entity);
      if (!this.generations.has(inputs)) this.generations.set(inputs, this.generate(entity, repository));
      return this.generations.get(inputs) as Generated;
    };
    const returns = new Array<Return | undefined>(this.programs.length).fill(undefined);
    for (const index of this.order) {
      const program = this.programs[index] as Witness;
      const candidates = designs.candidates(program.identity);
      const code = `${index} ${candidates.map((entity) => generated(entity).text).join()}`;
      const before = now?.returns[index];
      if (before?.status === 'identical' && this.returns.get(code) !== before) return undefined;
      if (!this.returns.has(code))
        this.returns.set(code, returnOf(program, candidates, repository, this.settings));
      returns[index] = this.returns.get(code);
      if (cameBack(before) && !cameBack(returns[index])) return undefined;
    }

    const faults = faultsOf(reading);
    let errors = reading.unreadable.length * 1e6 + faults.length * 3;
    // A Macro that is read as a Program would generate as well, but would be audited as one.
    const called = calledMacros(reading.design);
    errors += reading.design.programs.filter(({ code, kind }) => kind !== 'M' && called.has(code)).length;
    let findings: Finding[] = [];
    try {
      findings = checkDesign(repository, this.settings).filter(({ severity }) => severity !== 'info');
    } catch {
      errors += 1e3;
    }
    errors += findings.filter(({ severity }) => severity === 'error').length;
    const digests = new Map([
      ['', digestOf(findings.map(({ rule, entity, subject }) => `${rule} ${entity} ${subject}`).sort())],
    ]);
    for (const entity of designs.byKey.values()) {
      errors += generated(entity).errors;
      digests.set(
        externalNameOf(entity),
        (digests.get(externalNameOf(entity)) ?? '') + generated(entity).digest,
      );
    }
    const lines = returns.reduce((sum, program) => sum + (program?.lines ?? 0), 0);
    const outcome = { returns, lines, errors, faults, findings, digests };
    this.outcomes.set(key, outcome);
    return outcome;
  }
}

export function faultsOf({ findings, unreadable }: ExportReading): Outcome['faults'] {
  return [
    ...unreadable.map(({ file, line, reason }) => ({ rule: 'unreadable', file, line, message: reason })),
    ...findings.filter(({ severity, rule }) => severity !== 'info' || rule === 'nothing-to-delete'),
  ];
}

/** The best that the designs of a program's name give back of it. */
export function returnOf(
  { lines }: Witness,
  candidates: readonly Generable[],
  repository: Repository,
  settings: Settings,
): Return {
  const returns = candidates.map((entity): Return => {
    try {
      const { comparison, generated } = regenerate(lines, entity, repository, settings);
      const drift = comparison.differences.filter(({ drift, unverified }) => drift || unverified);
      const differing = drift.reduce((sum, { cobol, generated }) => sum + cobol.length + generated.length, 0);
      const whole = !generated.findings.some(({ severity }) => severity === 'error');
      const status = whole || comparison.status === 'drifted' ? comparison.status : 'failed';
      // Any design of its name is better than none, however much of it differs.
      return {
        status,
        incomplete: generated.findings.some(({ unverified }) => unverified),
        lines: lines.length * 4 + comparison.lines.matched - Math.min(differing, lines.length * 3),
      };
    } catch {
      return { status: 'failed', lines: 0 };
    }
  });
  return returns.sort((a, b) => b.lines - a.lines)[0] ?? { status: 'no-design', lines: 0 };
}
