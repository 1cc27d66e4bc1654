import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { parseProgram } from '../../dist/syntax/cobol/index.js';
import { gzipSync } from 'node:zlib';
import AdmZip from 'adm-zip';
import { read } from '../../dist/workflows/audit/inputs.js';
import { splitPrograms } from '../../dist/syntax/cobol/members.js';
import { compareFiles, compareProgram } from '../../dist/compare/index.js';
import {
  DEFAULT_LAYOUT,
  designToJson,
  parseLayout,
  readExport,
  writeExport,
} from '../../dist/syntax/export/index.js';
import { inspectExport } from '../../dist/syntax/export/inspect.js';
import { generateProgram, printProgram } from '../../dist/generate/index.js';
import { classify, noticeFindings } from '../../dist/source/classify.js';
import { parseMacroValues } from '../../dist/syntax/export/text/macro-values.js';
import { parseMicropattern, parseParameters } from '../../dist/syntax/export/text/micropattern.js';
import { parseOperands } from '../../dist/syntax/export/text/operands.js';
import { parseOptions } from '../../dist/syntax/export/text/options.js';
import { parseAnnotation, parseReference } from '../../dist/syntax/export/text/references.js';
import { parseSqlAccess, parseSqlTerms } from '../../dist/syntax/sql/clauses.js';
import { Repository } from '../../dist/design/model/index.js';
import { identify, recoverProgram } from '../../dist/recover/index.js';
import { checkDesign } from '../../dist/rules/index.js';
import { decode, encode, ENCODINGS, InputError } from '../../dist/source/index.js';
import { AWKWARD, damageBytes, damageDesign, damageLines, wordsOf } from './damage.js';
import { fuzzGrammars } from './grammars.js';

const root = new URL('../../', import.meta.url);
const linesOf = (path) => readFileSync(new URL(path, root), 'utf8').trimEnd().split('\n');
const filesIn = (folder) =>
  readdirSync(new URL(folder, root))
    .sort()
    .map((name) => linesOf(`${folder}/${name}`));
const source = (lines) => ({ file: 'fuzz', lines });
const cobolLines = (generated) => splitPrograms(source(printProgram(generated)))[0] ?? [];

const EXPORTS = filesIn('samples/design');
const readSamples = () => readExport(EXPORTS.map(source)).design;
const SAMPLES = new Repository(readSamples());
const PROGRAMS = [
  ...filesIn('samples/cobol'),
  ...SAMPLES.generables().map((entity) => printProgram(generateProgram(entity, SAMPLES))),
];
const WORDS = [...new Set(EXPORTS.flat().flatMap((line) => wordsOf(line.slice(8))))];

/** A refusal with a message is a right answer to damaged input. */
function unlessRefused(read) {
  try {
    read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

/** Whatever was read must be written so that it reads the same. */
function readAndWrite(sources, layout = DEFAULT_LAYOUT) {
  const { design } = readExport(sources, layout);
  for (const file of sources) Array.from(inspectExport(file, layout).records);
  const again = readExport([source(writeExport(design))]);
  if (again.unreadable.length === 0) assert.equal(designToJson(again.design), designToJson(design));
  return design;
}

function checkAndGenerate(design, random) {
  const repository = new Repository(design);
  checkDesign(repository);
  const programs = repository.generables().map((entity) => generateProgram(entity, repository));
  const [generated, other] = [random.pick(programs), random.pick(programs)];
  if (generated) compareProgram(cobolLines(other), generated);
}

function auditCobol(lines) {
  const parsed = parseProgram('fuzz', lines);
  if (!identify(lines)) return;
  const { design, entity } = recoverProgram(parsed);
  const repository = new Repository(design);
  checkDesign(repository, undefined, { recovered: true });
  compareProgram(lines, generateProgram(entity, repository));
  writeExport(design);
}

/** Each takes a source of random choices, and throws when it finds a fault. */
export const TARGETS = {
  bytes(random) {
    const lines = random.pick(random.pick([EXPORTS, PROGRAMS]));
    const bytes = encode(lines, {
      encoding: random.pick(ENCODINGS),
      recordLength: random.pick([undefined, 80, 133]),
    });
    const options = random.pick([
      {},
      {},
      { encoding: random.pick(ENCODINGS) },
      { recordLength: 1 + random.below(400) },
    ]);
    unlessRefused(() => {
      const decoded = decode('fuzz', damageBytes(bytes, random), options);
      classify(decoded);
      noticeFindings(decoded);
      readExport([decoded]);
      for (const program of splitPrograms(decoded)) parseProgram('fuzz', program);
    });
    const zip = new AdmZip();
    zip.addFile('member', Buffer.from(bytes));
    const packed = damageBytes(random.pick([zip.toBuffer(), gzipSync(bytes), bytes]), random);
    // The reader turns any exception into a refusal, and only a fault of its own has these words.
    const crash = read([{ file: 'fuzz', bytes: packed }], options).inputs.find(({ reason }) =>
      reason?.startsWith('This could not be read'),
    );
    if (crash) throw new Error(crash.reason);
  },

  exports(random) {
    const damaged = random.below(EXPORTS.length);
    const sources = EXPORTS.map((lines, index) =>
      source(index === damaged ? damageLines(lines, random) : lines),
    );
    checkAndGenerate(readAndWrite(sources), random);
  },

  designs(random) {
    const design = readSamples();
    damageDesign(design, random);
    checkAndGenerate(readExport([source(designToJson(design).split('\n'))]).design, random);
  },

  json(random) {
    const json = designToJson(readExport([source(random.pick(EXPORTS))]).design);
    readExport([source(damageLines(json.split('\n'), random))]);
  },

  layouts(random) {
    const description = JSON.parse(linesOf('docs/examples/table-layout.json').join('\n'));
    const holder = random.pick([
      description,
      description.action,
      ...Object.values(description.records).flatMap((record) => [record, record.fields]),
    ]);
    holder[random.pick([...Object.keys(holder), random.pick(AWKWARD)])] = random.pick([
      null,
      0,
      300,
      '290-299',
      [],
      {},
      ['EL00'],
      random.pick(AWKWARD),
    ]);
    const records = source(damageLines(linesOf('docs/examples/table-export.txt'), random));
    unlessRefused(() => readAndWrite([records], parseLayout(JSON.stringify(description), 'fuzz')));
  },

  cobol(random) {
    const original = random.pick(PROGRAMS);
    for (const lines of splitPrograms(source(damageLines(original, random)))) {
      auditCobol(lines);
      compareFiles(lines, splitPrograms(source(original))[0]);
    }
  },

  languages(random) {
    const text = () =>
      random.some(10, () => random.pick(random.pick([WORDS, AWKWARD]))).join(random.pick([' ', ' ', '']));
    for (const parse of [parseOptions, parseParameters, parseReference]) parse(text());
    for (const parse of [parseOperands, parseSqlTerms]) parse(random.some(4, text));
    parseMacroValues(text(), random.pick(['', '/', ' ', "'", '\\', ']']));
    parseMicropattern(random.pick(['*!', '*{', '*!SQL ', '*!WF ']) + text());
    parseAnnotation(random.pick(['*@BEFORE ', '*REF=', '*']) + text());
    parseSqlAccess([
      `SQL ${random.pick(['EX NAME', 'R', text()])}`,
      ...random.some(4, () => `${random.pick(['WHERE', 'ADD ORDER', ''])} ${text()}`),
    ]);
  },

  grammars: fuzzGrammars,
};
