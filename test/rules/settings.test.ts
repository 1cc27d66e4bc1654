import { describe, expect, test } from '@jest/globals';
import { DEFAULT_SETTINGS, finding } from '../../src/design/model/index.js';
import { applySettings, checkDesign } from '../../src/rules/index.js';
import { SettingsError, parseSettings } from '../../src/rules/settings.js';
import { edited, remove, set } from './harness.js';

const parse = (settings: unknown) => parseSettings(JSON.stringify(settings), 'repac.json');

describe('parseSettings', () => {
  test('leaves what is not given to its default', () => {
    expect(parse({ formatVersion: 1 })).toEqual(DEFAULT_SETTINGS);
  });

  test('reads severities and field names, after a byte order mark', () => {
    const text =
      '\uFEFF{"rules": {"sort-key": "off", "unknown-record": "error"}, "technicalBuffer": {"view": "t-vue"}}';
    expect(parseSettings(text, 'repac.json')).toEqual({
      rules: { 'sort-key': 'off', 'unknown-record': 'error' },
      technicalBuffer: { ...DEFAULT_SETTINGS.technicalBuffer, view: 'T-VUE' },
    });
  });

  test.each([
    ['', '1:1: This is not valid JSON: the file is empty.'],
    ['{"rules": }', '1:11: This is not valid JSON: '],
    ['[]', '1:1: expected an object'],
    ['{"formatVersion": 2}', '1:19: formatVersion: this repac reads version 1, not 2.'],
    ['{"rule": {}}', '1:2: "rule" is not a setting. Did you mean rules?'],
    [
      '{"rules": {"unknwon-option": "off"}}',
      '1:12: rules: "unknwon-option" is not the name of a finding. Did you mean unknown-option?',
    ],
    [
      '{"rules": {"sort-key": "warn"}}',
      '1:24: rules.sort-key: "warn" is not one of error, warning, info, off.',
    ],
    ['{"rules": {"sort-key": 0}}', '1:24: rules.sort-key: 0 is not one of'],
    ['{"technicalBuffer": {"view": "A B"}}', '1:30: technicalBuffer.view: expected a COBOL data name'],
    ['{"technicalBuffer": {"view": "TECH-OPER"}}', '1:21: technicalBuffer: two fields are named TECH-OPER.'],
  ])('refuses %j with the place and the cause', (text, cause) => {
    expect(() => parseSettings(text, 'repac.json')).toThrow(SettingsError);
    expect(() => parseSettings(text, 'repac.json')).toThrow(`repac.json:${cause}`);
  });

  test('gives every cause at once', () => {
    expect(() => parse({ formatVersion: 0, rules: { nonsense: 'off' } })).toThrow(
      /^repac.json:1:18: formatVersion.*\nrepac.json:1:29: rules/,
    );
  });
});

describe('severities', () => {
  const { repository } = edited(set('LOB010.MV', { breakLevel: 3 }), remove('LMMAIN.place'));
  const levels = (rules: object) =>
    checkDesign(repository, parse({ rules })).map(({ rule, severity }) => `${rule} ${severity}`);

  test('are those of the rules by default', () => {
    expect(levels({})).toEqual(['sort-key error', 'missing-database-option warning']);
  });

  test('can be changed, and a rule turned off', () => {
    expect(levels({ 'sort-key': 'info', 'missing-database-option': 'off' })).toEqual(['sort-key info']);
  });

  test('reach the findings of the other stages', () => {
    const found = ['unknown-record', 'duplicate-record', 'cut-off-record'].map((name) =>
      finding(name, 'warning', '', '', { file: 'a', line: 1 }, ''),
    );
    const settings = parse({ rules: { 'unknown-record': 'off', 'duplicate-record': 'error' } });
    expect(applySettings(found, settings)).toEqual([{ ...found[1], severity: 'error' }, found[2]]);
  });
});
