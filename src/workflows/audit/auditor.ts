import { createHash } from 'node:crypto';
import { remark } from '../../compare/index.js';
import { isBusinessComponent } from '../../design/components/services.js';
import { sharingExpansion } from '../../design/macros/macros.js';
import {
  externalNameOf,
  finding,
  Repository,
  type Generable,
  type Settings,
} from '../../design/model/index.js';
import { generateProgram, type GeneratedProgram } from '../../generate/index.js';
import {
  detectProfile,
  identify,
  presentationOf,
  recoverProgram,
  type Identity,
  type Recovery,
} from '../../recover/index.js';
import uncalledMethod from '../../rules/checks/services/uncalled-extraction-method.js';
import { checkDesign, checkProgram } from '../../rules/index.js';
import {
  parseProgram,
  tokenize,
  type CobolLine,
  type ParseOptions,
  type Token,
} from '../../syntax/cobol/index.js';
import type { LazyDesign } from '../../syntax/export/deferred.js';
import { describeDesign } from './describe.js';
import { withoutRepeats } from './findings.js';
import { nameFindings } from './generation.js';
import { programsOf, type Reading, type SourceProgram } from './inputs.js';
import { ambiguousMembers, missingMembers } from './members.js';
import { programName } from './names.js';
import { Designs } from './pairing.js';
import {
  guarded,
  incompleteness,
  unjudged,
  verdictOf,
  type FileAudit,
  type ProgramAudit,
} from './program-audit.js';
import { againstReference, GUESSES, isOfOurGenerator, type Reference } from './reference.js';
import { isCloser, regenerate, regenerateRecovered } from './regenerate.js';
import { methodsOf, unknownToDesign } from './services.js';

export type { FileAudit, ProgramAudit };

/** What an audit has besides the design and the settings. */
export interface Surroundings extends ParseOptions {
  /** Where the repository's design comes from, when its -P records were deferred. */
  lazy?: LazyDesign | undefined;
  reference?: Reference | undefined;
  /** The index of the same design, when one is made already. */
  designs?: Designs | undefined;
}

const NOT_GENERATED = 'It has neither the constants nor the skeleton of a Pacbase program.';

/** The share of a design's words that COBOL must have for a comparison to tell something. */
const RESEMBLANCE = 0.6;

function digestOf(lines: readonly CobolLine[]): string {
  return createHash('sha1')
    .update(lines.map(({ text }) => text).join('\n'))
    .digest('base64');
}

function resembles(tokens: readonly Token[], generated: { lines: readonly { text: string }[] }): boolean {
  const present = new Set(tokens.map(({ value }) => value));
  const wanted = new Set(tokenize(generated.lines).map(({ value }) => value));
  return [...wanted].filter((word) => present.has(word)).length > wanted.size * RESEMBLANCE;
}

/** Audits one program at a time against the design of the exports, and remembers nothing of it. */
export class Auditor {
  private readonly designs: Designs;
  private readonly parsing: ParseOptions;

  constructor(
    private readonly repository: Repository,
    private readonly settings: Settings,
    private readonly surroundings: Surroundings = {},
  ) {
    this.designs = surroundings.designs ?? new Designs(repository);
    this.parsing = { copybooks: surroundings.copybooks };
  }

  file(reading: Reading): FileAudit {
    const programs = Array.from(programsOf([reading]), ({ file, lines }) => this.program(file, lines));
    return { input: reading.input, findings: reading.findings, programs };
  }

  program(file: string, lines: CobolLine[]): ProgramAudit {
    const result = unjudged('', file, 'not-pacbase', lines.length);
    const audit: ProgramAudit = { result, line: lines[0]?.number ?? 1, findings: [] };
    return guarded(audit, () => {
      result.name = programName(file, lines);
      const identity = identify(lines, this.settings);
      if (identity) {
        audit.digest = digestOf(lines);
        const entity = this.closest(this.candidates(audit, identity), lines);
        if (entity) this.againstExport(audit, lines, entity);
        else this.againstItself(audit, lines, identity);
      } else this.unmarked(audit, lines);
      if (result.status !== 'not-pacbase') audit.findings.push(...missingMembers(file, lines, this.parsing));
      // An identical program copies what its design copies, whatever that holds.
      if (result.status !== 'not-pacbase' && result.status !== 'identical')
        audit.findings.push(...ambiguousMembers(file, lines, this.parsing));
    });
  }

  /** An entity that no COBOL stands for is generated all the same, since that can fail. */
  designOnly(key: string): ProgramAudit {
    const entity = this.designs.byKey.get(key) as Generable;
    const result = unjudged(externalNameOf(entity), entity.at.file, 'design-only', 0);
    const audit: ProgramAudit = { result, line: entity.at.line, findings: [] };
    return guarded(audit, () =>
      sharingExpansion(entity, this.repository.scope(entity.library), () => {
        this.check(audit, entity);
        const generated = generateProgram(entity, this.repository, { settings: this.settings });
        const reason = incompleteness(generated);
        if (reason) result.reason = reason;
        audit.findings = [...generated.findings, ...nameFindings(generated, this.parsing)];
      }),
    );
  }

  private candidates(audit: ProgramAudit, identity: Identity): Generable[] {
    const candidates = this.designs.candidates(identity);
    audit.consulted = candidates.map((entity) => this.designs.keyOf(entity));
    return candidates;
  }

  /** By the program's name or, where production has renamed it, by that of its design. */
  private referencesOf(...names: string[]): SourceProgram[] {
    for (const name of new Set(names)) {
      const found = this.surroundings.reference?.(name.toUpperCase()) ?? [];
      if (found.length > 0) return found;
    }
    return [];
  }

  /** All that is said of an entity of the export without its COBOL. */
  private check(audit: ProgramAudit, entity: Generable): void {
    const { repository, settings } = this;
    audit.result.design = 'export';
    const reading = this.surroundings.lazy?.readingOf(entity);
    if (reading?.refusal) throw reading.refusal;
    if (reading) audit.ofReader = reading.findings;
    Object.assign(audit.result, describeDesign(entity, repository.scope(entity.library)));
    audit.ofRules = checkProgram(entity, repository, settings);
  }

  private closest(candidates: Generable[], lines: CobolLine[]): Generable | undefined {
    if (candidates.length < 2) return candidates[0];
    return candidates
      .map((entity) => ({
        entity,
        ...regenerate(lines, entity, this.repository, this.settings, this.parsing),
      }))
      .reduce((best, other) => (isCloser(other, best) ? other : best)).entity;
  }

  private againstExport(audit: ProgramAudit, lines: CobolLine[], entity: Generable): void {
    const { repository, settings, parsing } = this;
    const scope = repository.scope(entity.library);
    audit.paired = this.designs.keyOf(entity);
    const references = this.referencesOf(externalNameOf(entity), audit.result.name);
    const isAsGenerated = sharingExpansion(entity, scope, () => {
      this.check(audit, entity);
      if (references[0]) {
        const fallbackProfile = presentationOf(detectProfile(references[0].lines));
        this.useReference(
          audit,
          lines,
          references,
          generateProgram(entity, repository, { settings, fallbackProfile }),
        );
        return false;
      }
      const regeneration = regenerate(lines, entity, repository, settings, {
        ...parsing,
        findings: audit.ofRules ?? [],
      });
      const { generated, comparison } = regeneration;
      Object.assign(audit.result, verdictOf(regeneration));
      audit.findings.push(...generated.findings, ...nameFindings(generated, parsing));
      return comparison.status === 'identical';
    });
    if (!isBusinessComponent(entity) || isAsGenerated) return;
    // Production can hold a service that the export has lost or never had.
    const { design, findings } = this.recover(audit.result.file, lines);
    const recovered = new Repository(design);
    const ofCobol = [...checkDesign(recovered, settings, { recovered: true }), ...findings];
    audit.findings.push(...unknownToDesign(ofCobol, entity, scope));
    audit.methods = methodsOf(recovered);
  }

  private useReference(
    audit: ProgramAudit,
    lines: CobolLine[],
    references: SourceProgram[],
    generated: GeneratedProgram,
  ): void {
    const design = audit.result.design ?? 'recovered';
    Object.assign(audit.result, againstReference(lines, references, generated, { ...this.parsing, design }));
    audit.findings.push(...generated.findings.filter((finding) => !isOfOurGenerator(finding)));
    if (audit.ofRules) audit.ofRules = audit.ofRules.filter((finding) => !isOfOurGenerator(finding));
  }

  private againstItself(
    audit: ProgramAudit,
    lines: CobolLine[],
    { code, library, externalName }: Identity,
  ): void {
    const { settings } = this;
    Object.assign(audit.result, { code }, library !== '' && { library });
    const recovery = this.recover(audit.result.file, lines);
    const { design, entity, findings } = recovery;
    const repository = new Repository(design);
    const scope = repository.scope(entity.library);
    Object.assign(audit.result, { design: 'recovered' }, describeDesign(entity, scope));
    const references = this.referencesOf(externalName, code);
    sharingExpansion(entity, scope, () => {
      const ofRules = checkDesign(repository, settings, { recovered: true });
      if (references.length > 0) {
        // The reference tells which lines were written by hand better than their tags do.
        audit.findings = [...findings.filter(({ rule }) => !GUESSES.has(rule)), ...ofRules].filter(
          (each) => !isOfOurGenerator(each),
        );
        const generated = generateProgram(entity, repository, { settings });
        return this.useReference(audit, lines, references, { ...generated, findings: [] });
      }
      const regeneration = regenerateRecovered(
        lines,
        recovery,
        repository,
        settings,
        true,
        this.parsing.copybooks,
      );
      Object.assign(audit.result, verdictOf(regeneration));
      audit.findings = [...findings, ...ofRules, ...withoutRepeats(regeneration.generated.findings, ofRules)];
    });
    if (!isBusinessComponent(entity)) return;
    // Whether another component calls a method is known only at the end of the run.
    audit.methods = methodsOf(repository);
    for (const { entity: segment, subject, at, message } of uncalledMethod.check(repository))
      audit.findings.push(
        finding(uncalledMethod.name, uncalledMethod.severity, segment, subject, at, message),
      );
  }

  /** COBOL without Pacbase's marks is of no concern, unless it has taken the place of a generated program. */
  private unmarked(audit: ProgramAudit, lines: CobolLine[]): void {
    const { result } = audit;
    const { name, file } = result;
    const [entity] = this.candidates(audit, { code: '', externalName: name, library: '' });
    if (!entity) {
      const references = this.referencesOf(name);
      if (references.length === 0) result.reason = NOT_GENERATED;
      else
        Object.assign(result, againstReference(lines, references, { code: name, lines: [] }, this.parsing));
      return;
    }
    const generated = generateProgram(entity, this.repository, { settings: this.settings });
    const { tokens } = parseProgram(file, lines, this.parsing);
    const isReferenced = this.referencesOf(name).some((each) => resembles(tokens, each));
    if (isReferenced || resembles(tokens, generated)) return this.againstExport(audit, lines, entity);
    const message =
      `${name} has a design in the export, but this COBOL was not generated from it. ` +
      'Regenerating would replace it: find out which of the two runs in production.';
    audit.findings.push(
      finding('replaced-program', 'error', entity.code, name, { file, line: audit.line }, message),
    );
    const differences = [remark('replaced', 'drift', audit.line, message, [])];
    Object.assign(result, { code: entity.code, status: 'drifted', differences });
  }

  private recover(file: string, lines: CobolLine[]): Recovery {
    return recoverProgram(parseProgram(file, lines), { edits: 'leave', settings: this.settings });
  }
}
