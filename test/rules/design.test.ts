import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { audit } from '../../src/workflows/audit/index.js';
import { DEFAULT_SETTINGS } from '../../src/design/model/index.js';
import { findCycles } from '../../src/rules/cycles.js';
import { checkDesign } from '../../src/rules/index.js';
import { repositoryOf } from '../support/design.js';
import { VALID_DESIGN, edited, exportText, findingsAfter, remove, set, type Edit } from './harness.js';

describe('a whole design', () => {
  test('raises nothing when it is valid', () => {
    expect(findingsAfter()).toEqual([]);
  });

  test('gives the order sample its three warnings and nothing else', () => {
    const text = readFileSync(new URL('../../samples/design/orders.txt', import.meta.url), 'utf8');
    expect(
      checkDesign(repositoryOf(text)).map(({ rule, severity, entity, subject }) => [
        rule,
        severity,
        entity,
        subject,
      ]),
    ).toEqual([
      ['uncalled-extraction-method', 'warning', 'OR10', 'SAMEDAY'],
      ['inactive-user-service', 'warning', 'ORS020', 'SHIP'],
      ['inactive-extraction-method', 'warning', 'ORS020', 'UNSHIPPED'],
    ]);
  });

  test('reports two faults as two findings, in the order of the file', () => {
    const found = findingsAfter(set('LSBOOK.BK00', { reception: 'U', controlBreak: 'E' }), remove('LOMSUM'));
    expect(found.map(({ rule }) => rule)).toEqual([
      'missing-macro',
      'invalid-control-break',
      'invalid-reception',
    ]);
  });

  test('lets a recovered design lack the entities that its COBOL does not describe', () => {
    const { repository } = edited(remove('LOMSUM', 'LSBOOK', 'LS', 'LODB01'));
    expect(checkDesign(repository)).toHaveLength(4);
    expect(checkDesign(repository, DEFAULT_SETTINGS, { recovered: true })).toEqual([]);
  });
});

describe('one seeded fault', () => {
  const DEFINITIONS = ['B1', 'C', 'A', '2', 'L1', 'R1', 'I1', '0', 'H1', 'F1'];
  // Whatever breaks the only call of a method also leaves it uncalled, which its Segment's owner needs to know.
  const settings = { ...DEFAULT_SETTINGS, rules: { 'uncalled-extraction-method': 'off' as const } };
  const records = Object.entries(VALID_DESIGN).filter(([id]) => id !== 'context');

  /** The edits that raise more than one finding, with the rules that they raise. */
  function cascades(edits: [name: string, edit: Edit][]): string[] {
    return edits.flatMap(([name, edit]) => {
      const { repository, refused } = edited(edit);
      // A record that the reader refuses never reaches the rules.
      const found =
        refused.length > 0
          ? []
          : checkDesign(repository, settings).filter(({ severity }) => severity !== 'info');
      return found.length > 1 ? `${name}: ${found.map(({ rule }) => rule).join(', ')}` : [];
    });
  }

  test('raises at most one finding, whichever record is lost', () => {
    // In these few, the loss breaks several lines, and each can be mended apart.
    expect(cascades(records.map(([id]) => [id, remove(id)]))).toEqual([
      'BK00.BOOKNO: indexed-file-without-key, unknown-access-key',
      'LV10.READER: unknown-key-source, unknown-key-source',
      'LV10.BOOKNO: group-size, unknown-key-source, unknown-key-source',
      'LM: missing-dialog, missing-work-file-option',
    ]);
  });

  test('raises at most one finding, whichever field is mistyped or left blank', () => {
    const edits = records.flatMap(([id, [lineCode, fields]]) =>
      Object.entries(fields)
        // Another code on a definition is another entity; the reader judges numbers and free text is free.
        .filter(
          ([field, value]) =>
            typeof value === 'string' &&
            !['name', 'number'].includes(field) &&
            !(field === 'code' && DEFINITIONS.includes(lineCode)),
        )
        .flatMap(([field, value]): [string, Edit][] => [
          [`${id} ${field} mistyped`, set(id, { [field]: `${String(value).slice(0, -1)}?` })],
          [`${id} ${field} blank`, set(id, { [field]: '' })],
        ]),
    );
    expect(edits.length).toBeGreaterThan(700);
    // A slip in the Macro's code on one of a call's two lines makes two calls, both wrong.
    expect(cascades(edits)).toEqual([
      'LSLOAN.method macro mistyped: missing-macro, protected-macro-parameter',
      'LSLOAN.service macro mistyped: missing-macro, protected-macro-parameter',
      'LSLOAN.serviceName macro mistyped: protected-macro-parameter, missing-macro',
    ]);
  }, 120_000);
});

describe('an audit of an export', () => {
  const audited = async (...edits: Edit[]) =>
    (await audit([{ file: 'design.txt', text: exportText(...edits) }])).findings.map(({ rule }) => rule);

  test('finds nothing in the valid design, which also generates', async () => {
    expect(await audited()).toEqual([]);
  });

  test.each([
    ['missing-data-element', remove('READER')],
    ['missing-data-element', remove('FINE')],
    ['missing-segment', remove('LV10')],
    ['missing-server', remove('LSBOOK')],
    ['invalid-organization', set('LCLOAN.call', { organization: '?' })],
    ['unknown-structure-type', set('LOB010.if', { type: 'IF' })],
  ])('gives %s without what the generator says of the same fault', async (rule, edit) => {
    expect(await audited(edit)).toEqual([rule]);
  });
});

describe('findCycles', () => {
  test('finds separate cycles once each', () => {
    const graph: Record<string, string> = { a: 'bd', b: 'c', c: 'bb', d: 'e', e: 'df', f: '' };
    expect(findCycles(Object.keys(graph), (node) => graph[node]!)).toEqual([
      ['b', 'c'],
      ['d', 'e'],
    ]);
  });

  test('follows a chain deeper than the call stack', () => {
    expect(findCycles([0], (node) => [(node + 1) % 100_000])[0]).toHaveLength(100_000);
  });
});
