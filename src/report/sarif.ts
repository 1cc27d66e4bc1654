import { createHash } from 'node:crypto';
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Position } from '../design/model/index.js';
import { nestedJson, printable } from './escape.js';
import type { AuditTotals, Renderer, RenderOptions } from './result.js';
import { conflictItems, findingItems, programItems, type Item, type Level } from './sarif-items.js';
import { figure, plural } from './wording.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** GitHub refuses a run of more than 25,000 results, and shows only 5,000 of a smaller one. */
const MOST_RESULTS = 5000;
/** With messages of this length, that many results stay well within its 10 MB. It is also the limit for a rule's texts. */
const MOST_CHARACTERS = 1000;
const MOST_NOTIFICATIONS = 100;

const BY_GRAVITY: Level[] = ['error', 'warning', 'note'];

/** SARIF 2.1.0. It is written at the end, when it is known which results are the gravest. */
export function sarifRenderer(options: RenderOptions): Renderer {
  const held: Item[] = [];
  const counts: Record<Level, number> = { error: 0, warning: 0, note: 0 };
  const add = (items: readonly Item[]): void => {
    // The copy lets go of the file's text, which a slice of it would keep in memory.
    for (const item of items) if (counts[item.level]++ < MOST_RESULTS) held.push(structuredClone(item));
  };
  return {
    start: () => '',
    program(program) {
      add(programItems(program, options));
      return '';
    },
    end(totals) {
      add(findingItems(totals.findings));
      add(conflictItems(totals));
      const gravest = new Set(
        BY_GRAVITY.flatMap((level) => held.filter((item) => item.level === level)).slice(0, MOST_RESULTS),
      );
      const items = held.filter((item) => gravest.has(item));
      const firsts = [...new Map(items.toReversed().map((item) => [item.rule.id, item])).values()].reverse();
      const rules = firsts.map(({ rule: { id, title, description }, level }) => ({
        id,
        shortDescription: message(title),
        fullDescription: message(description),
        help: message(description),
        defaultConfiguration: { level },
      }));
      const run = {
        tool: { driver: { name: 'repac', version: options.version, rules } },
        invocations: [invocation(totals, cutNote(counts, items))],
        results: resultsOf(items, rules, totals.inputs[0]?.file ?? '.'),
      };
      return `${nestedJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, 0)}\n`;
    },
  };
}

/** GitHub wants a file for every result. One that has none is put on `anyFile`. */
function resultsOf(items: readonly Item[], rules: readonly { id: string }[], anyFile: string): object[] {
  const indexes = new Map(rules.map(({ id }, index) => [id, index]));
  const occurrences = new Map<string, number>();
  return items.map((item) => {
    const hash = createHash('sha256')
      .update(JSON.stringify([item.rule.id, item.identity]))
      .digest('hex')
      .slice(0, 32);
    const occurrence = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, occurrence);
    return {
      ruleId: item.rule.id,
      ruleIndex: indexes.get(item.rule.id),
      level: item.level,
      message: message(item.message),
      locations: [
        {
          physicalLocation: physicalLocation(
            { file: item.at.file || anyFile, line: item.at.line },
            item.lineCount,
          ),
          logicalLocations: item.entity ? [{ name: item.entity, kind: 'module' }] : undefined,
        },
      ],
      relatedLocations: item.related?.file ? [relatedLocation(item.related)] : undefined,
      partialFingerprints: { 'repac/v1': `${hash}:${occurrence}` },
    };
  });
}

function cutNote(counts: Record<Level, number>, kept: readonly Item[]): string | undefined {
  const cut = BY_GRAVITY.map(
    (level) => [level, counts[level] - kept.filter((item) => item.level === level).length] as const,
  );
  const parts = cut.filter(([, count]) => count > 0).map(([level, count]) => plural(count, level));
  if (parts.length === 0) return undefined;
  return `This report is cut to the ${figure(MOST_RESULTS)} gravest results, which is all that GitHub shows. Left out: ${parts.join(', ')}. --format json gives them all.`;
}

/** An input that could not be read makes the run incomplete, so that silence is not taken for a clean result. */
function invocation({ inputs, summary }: AuditTotals, cut: string | undefined): object {
  const unreadable = inputs.filter((input) => input.kind === 'unreadable');
  const unlisted = unreadable.length - MOST_NOTIFICATIONS;
  const warnings = [cut, unlisted > 0 ? `${plural(unlisted, 'more file')} could not be read.` : undefined];
  return {
    executionSuccessful: unreadable.length === 0 && summary.programs.failed === 0,
    toolExecutionNotifications: [
      ...unreadable.slice(0, MOST_NOTIFICATIONS).map(({ file, reason }) => ({
        level: 'error',
        message: message(reason ?? 'The file could not be read.'),
        locations: [{ physicalLocation: physicalLocation({ file, line: 0 }) }],
      })),
      ...warnings.flatMap((text) => (text ? { level: 'warning', message: message(text) } : [])),
    ],
  };
}

/** In SARIF's plain text, brackets make a link and braces a placeholder. */
function message(text: string): { text: string } {
  const whole = text.split('\n').map(printable).join('\n');
  const plain = whole.length > MOST_CHARACTERS ? `${whole.slice(0, MOST_CHARACTERS - 1)}…` : whole;
  return { text: plain.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

function relatedLocation(origin: Position & { entity: string }): object {
  return {
    id: 1,
    physicalLocation: physicalLocation(origin),
    message: message(`The design record, in ${origin.entity}.`),
  };
}

/** GitHub wants a region too, so what is about a whole file stands on its first line. */
function physicalLocation({ file, line }: Position, lineCount = 1): object {
  const startLine = Math.max(line, 1);
  return {
    artifactLocation: { uri: uriOf(file) },
    region: { startLine, endLine: startLine + Math.max(lineCount, 1) - 1 },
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
