import { createHash } from 'node:crypto';
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Difference } from '../compare/types.js';
import type { Position, Severity } from '../design/model/index.js';
import { OTHER_FINDINGS } from '../rules/other-findings.js';
import { RULES } from '../rules/registry.js';
import { nestedJson, printable } from './escape.js';
import type { AuditTotals, ProgramResult, Renderer, RenderOptions, ReportedFinding } from './result.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

type Level = 'error' | 'warning' | 'note';
const LEVELS: Record<Severity, Level> = { error: 'error', warning: 'warning', info: 'note' };

const SUMMARIES = new Map([...RULES, ...OTHER_FINDINGS].map(({ name, summary }) => [name, summary]));

/** What a SARIF result says, whether it comes from a difference, a finding or a conflict. */
interface Item {
  rule: string;
  /** What the rule is about, for the table of rules. */
  title: string;
  level: Level;
  message: string;
  entity: string;
  at: Position;
  lineCount?: number;
  related?: Position & { entity: string };
  /** What stays the same when lines move. */
  identity: string[];
  accepted?: boolean;
}

/** SARIF 2.1.0. The results come before the tool, whose rules are known only at the end. */
export function sarifRenderer(options: RenderOptions): Renderer {
  const rules = new Map<string, { index: number; title: string; level: Level }>();
  const occurrences = new Map<string, number>();
  let count = 0;

  const write = (item: Item): string => {
    const rule = rules.get(item.rule) ?? { index: rules.size, title: item.title, level: item.level };
    rules.set(item.rule, rule);
    const hash = createHash('sha256')
      .update(JSON.stringify([item.rule, item.identity]))
      .digest('hex')
      .slice(0, 32);
    const occurrence = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, occurrence);
    const result = {
      ruleId: item.rule,
      ruleIndex: rule.index,
      level: item.level,
      message: message(item.message),
      locations: [
        {
          physicalLocation: physicalLocation(item.at, item.lineCount),
          logicalLocations: item.entity ? [{ name: item.entity, kind: 'module' }] : undefined,
        },
      ],
      relatedLocations: item.related?.file ? [relatedLocation(item.related)] : undefined,
      partialFingerprints: { 'repac/v1': `${hash}:${occurrence}` },
      // SARIF wants this list on every result or on none.
      suppressions: item.accepted
        ? [{ kind: 'external', status: 'accepted', justification: 'In the baseline.' }]
        : [],
    };
    return `${count++ > 0 ? ',' : ''}\n        ${nestedJson(result, 4)}`;
  };

  return {
    start: () =>
      `{\n  "$schema": "${SCHEMA}",\n  "version": "2.1.0",\n  "runs": [\n    {\n      "results": [`,
    program: (program) =>
      program.differences
        .filter((difference) => difference.drift || difference.unverified || options.verbose)
        .map((difference) => write(differenceItem(program, difference)))
        .join(''),
    end(totals) {
      const results = [...totals.findings.map(findingItem), ...conflictItems(totals)].map(write).join('');
      const driver = {
        name: 'repac',
        version: options.version,
        rules: [...rules].map(([id, { title, level }]) => ({
          id,
          shortDescription: message(title),
          defaultConfiguration: { level },
        })),
      };
      const members = nestedJson({ tool: { driver }, invocations: [invocation(totals)] }, 2).slice(1);
      return `${results}${count > 0 ? '\n      ' : ''}],${members}\n  ]\n}\n`;
    },
  };
}

function differenceItem(program: ProgramResult, difference: Difference): Item {
  return {
    rule: `${difference.drift ? 'drift' : 'harmless'}/${difference.class}`,
    title: `${difference.drift ? 'Drift' : 'Harmless difference'} from the design: ${difference.class}`,
    level: difference.drift ? 'warning' : 'note',
    message: `${[program.name, difference.place].filter(Boolean).join(', ')}: ${difference.explanation}`,
    entity: program.name,
    at: { file: program.file, line: difference.line },
    lineCount: difference.cobol.length,
    related: difference.origin ?? undefined,
    identity: [program.name, difference.key],
    accepted: difference.accepted,
  };
}

function findingItem(finding: ReportedFinding): Item {
  return {
    rule: finding.rule,
    title: SUMMARIES.get(finding.rule) ?? finding.rule,
    level: LEVELS[finding.severity],
    message: finding.message,
    entity: finding.entity,
    at: finding,
    identity: [finding.entity, finding.subject],
    accepted: finding.accepted,
  };
}

function conflictItems({ migration }: AuditTotals): Item[] {
  return (migration?.conflicts ?? []).map((conflict) => ({
    rule: 'migration/conflict',
    title: 'An edit that could not be carried into the design',
    level: 'warning',
    message: conflict.reason,
    entity: conflict.entity,
    at: conflict,
    lineCount: conflict.cobol.length,
    identity: [conflict.entity, ...conflict.cobol.map((line) => line.slice(6, 72).trim())],
  }));
}

/** An input that could not be read makes the run incomplete, so that silence is not taken for a clean result. */
function invocation({ inputs, summary }: AuditTotals): object {
  const unreadable = inputs.filter((input) => input.kind === 'unreadable');
  return {
    executionSuccessful: unreadable.length === 0 && summary.programs.failed === 0,
    toolExecutionNotifications: unreadable.map(({ file, reason }) => ({
      level: 'error',
      message: message(reason ?? 'The file could not be read.'),
      locations: [{ physicalLocation: physicalLocation({ file, line: 0 }) }],
    })),
  };
}

/** In SARIF's plain text, brackets make a link and braces a placeholder. */
function message(text: string): { text: string } {
  const plain = text.split('\n').map(printable).join('\n');
  return { text: plain.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

function relatedLocation(origin: Position & { entity: string }): object {
  return {
    id: 1,
    physicalLocation: physicalLocation(origin),
    message: message(`The design record, in ${origin.entity}.`),
  };
}

function physicalLocation({ file, line }: Position, lineCount = 1): object | undefined {
  if (!file) return undefined;
  return {
    artifactLocation: { uri: uriOf(file) },
    region: line > 0 ? { startLine: line, endLine: line + Math.max(lineCount, 1) - 1 } : undefined,
  };
}

/** A relative path stays relative, which is what code hosts match against their repository. */
function uriOf(file: string): string {
  if (isAbsolute(file)) return pathToFileURL(file).href.replace(/[[\]|^]/g, encodeURIComponent);
  // The trip through bytes replaces a lone surrogate, which encodeURIComponent would refuse.
  const parts = Buffer.from(file).toString().replaceAll(sep, '/').split('/');
  return parts
    .filter((part) => part !== '.' && part !== '')
    .map(encodeURIComponent)
    .join('/');
}
