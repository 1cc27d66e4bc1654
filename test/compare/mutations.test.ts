import { expect, test } from '@jest/globals';
import { readFileSync, readdirSync } from 'node:fs';
import { DRIFTS, HARMLESS, runMutations } from '../../scripts/mutations.js';
import { compareProgram } from '../../src/compare/index.js';
import { generateProgram, printProgram } from '../../src/generate/index.js';
import { repositoryOf } from '../support/design.js';
import { cut } from './support.js';

const RUNS = Number(process.env.REPAC_RUNS ?? 60);

test('no edit of the samples is missed, and no harmless rewrite is drift', () => {
  const files = readdirSync('samples/design').sort();
  const repository = repositoryOf(
    files.map((file) => readFileSync(`samples/design/${file}`, 'utf8').trimEnd()),
  );
  const programs = repository.generables().map((entity) => {
    const generated = generateProgram(entity, repository, { profile: { target: 'pacbase' } });
    const lines = cut(printProgram(generated).join('\n'));
    return { name: entity.code, lines, compare: (edited) => compareProgram(edited, generated) };
  });
  const { missed, falseDrift, misplaced, kinds } = runMutations(programs, RUNS, 6);
  expect({ missed, falseDrift, misplaced }).toEqual({ missed: [], falseDrift: [], misplaced: [] });
  const all = Object.keys(DRIFTS).length + Object.keys(HARMLESS).length;
  expect(kinds.size).toBeGreaterThanOrEqual(RUNS >= 1000 ? all : all - 4);
}, 900_000);
