/** Finds the names that would keep a generated program from compiling, and blames each on its design line. */
import { resolveNames } from '../../flow/index.js';
import type { GeneratedProgram } from '../../generate/index.js';
import { parseProgram, type ParseOptions } from '../../syntax/cobol/index.js';
import { finding, type Finding } from '../../design/model/index.js';
import { hasPlainNames } from './generation-census.js';

/** The most findings for one program. One missing record can leave hundreds of names undefined. */
const MOST = 20;

/** An error for each name that is undefined or ambiguous. A name that a missing copybook may declare is let pass. */
export function nameFindings(
  { code, lines, findings }: GeneratedProgram,
  options: ParseOptions = {},
): Finding[] {
  // What could not be generated is reported already, and leaves its names undefined.
  if (findings.some(({ severity }) => severity === 'error') || hasPlainNames(lines)) return [];
  const numbered = lines.map(({ text, tag }, index) => ({ number: index + 1, sequence: '', text, tag }));
  const found = new Map<string, Finding>();
  for (const { kind, what, name, line, doubt } of resolveNames(parseProgram(code, numbered, options))
    .problems) {
    const origin = lines[line - 1]?.origin;
    if (doubt || !origin || found.size === MOST) continue;
    const advice =
      kind === 'ambiguous'
        ? `declares more than once. Rename one of them${what === 'data' ? ', or qualify the name' : ''}`
        : what === 'label'
          ? 'has no paragraph for. Add that subfunction, or correct the label'
          : 'does not declare. Declare it, or correct the name';
    const message = `This line makes ${code} use ${name}, which it ${advice}: the COBOL does not compile.`;
    const key = `${origin.file} ${origin.line} ${name}`;
    if (!found.has(key)) found.set(key, finding(`${kind}-name`, 'error', code, name, origin, message));
  }
  return [...found.values()];
}
