import type { Finding } from '../../design/model/index.js';

const placeOf = ({ file, line }: Finding): string => `${file}:${line}`;

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** What the generator says when a fault of the design stops it. */
const CONSEQUENCES = new Set(['cannot-generate', 'unplaced-code']);
/** Warnings about something that the generator cannot do without. */
const STOPPING_WARNINGS = new Set(['unknown-access-key', 'unknown-batch-value']);

/**
 * One fault gives one finding. What the generator says is left out when a rule has reported the same record, or an
 * entity that it names. The rest stands once a record, however many programs meet it.
 */
export function withoutRepeats(ofGenerator: readonly Finding[], ofRules: readonly Finding[]): Finding[] {
  const places = new Set(ofRules.filter(({ severity }) => severity !== 'info').map(placeOf));
  const causes = new Set(
    ofRules
      .filter(({ rule, severity }) => severity === 'error' || STOPPING_WARNINGS.has(rule))
      .flatMap(({ entity, subject }) => [entity, subject])
      .filter((name) => name.length > 1),
  );
  const said = new Set<string>();
  return ofGenerator.filter((finding) => {
    const { rule, entity, subject, message } = finding;
    if (!CONSEQUENCES.has(rule)) return true;
    const names = [entity, subject, ...message.split(/[\s,.]+/).filter((word) => word.length > 3)];
    if (places.has(placeOf(finding)) || names.some((name) => causes.has(name))) return false;
    const key = `${rule} ${subject} ${placeOf(finding)}`;
    return !said.has(key) && said.add(key);
  });
}

/** Each finding once, by file and line. */
export function inOrder(findings: readonly Finding[]): Finding[] {
  const distinct = new Map(
    findings.map((finding) => {
      const { rule, entity, subject, message } = finding;
      return [[rule, entity, subject, placeOf(finding), message].join('\0'), finding];
    }),
  );
  return [...distinct.values()].sort(
    (a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.rule, b.rule),
  );
}
