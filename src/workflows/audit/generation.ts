import { generateProgram, printProgram, type GenerateOptions } from '../../generate/index.js';
import {
  externalNameOf,
  finding,
  type Finding,
  type Generable,
  type Repository,
  type Settings,
} from '../../design/model/index.js';
import { applySettings, checkDesign } from '../../rules/index.js';
import type { ParseOptions } from '../../syntax/cobol/index.js';
import { causeOf } from './failure.js';
import { inOrder, withoutRepeats } from './findings.js';
import { nameFindings } from './generation-names.js';

export { nameFindings };

export interface GeneratedSource {
  /** The external name. */
  name: string;
  code: string;
  library: string;
  /** Columns 1-80. */
  lines: string[];
  /** False when part of it could not be generated; `findings` says why. */
  complete: boolean;
  findings: Finding[];
}

/** What keeps a generated program from being whole. */
export const isGap = ({ rule, severity }: Finding): boolean =>
  rule === 'cannot-generate' || severity === 'error';

/** What the rules say of a design, and what the generator adds to it. */
export function generationFindings(
  repository: Repository,
  settings: Settings,
  ofGenerator: readonly Finding[],
): Finding[] {
  const ofRules = checkDesign(repository, settings);
  return inOrder([...ofRules, ...applySettings(withoutRepeats(ofGenerator, ofRules), settings)]);
}

/** Never throws: an exception leaves that one program incomplete. */
export function generateSource(
  entity: Generable,
  repository: Repository,
  options: GenerateOptions & ParseOptions,
): GeneratedSource {
  const { code, library, at } = entity;
  const identity = { name: externalNameOf(entity), code, library };
  try {
    const generated = generateProgram(entity, repository, options);
    const findings = [...generated.findings, ...nameFindings(generated, options)];
    return {
      ...identity,
      lines: printProgram(generated),
      complete: !generated.findings.some(isGap),
      findings,
    };
  } catch (error) {
    const findings = [finding('cannot-generate', 'error', code, code, at, causeOf(error))];
    return { ...identity, lines: [], complete: false, findings };
  }
}
