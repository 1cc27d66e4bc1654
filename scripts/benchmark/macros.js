// Measures `--macros` on the benchmark's estate. Usage: node scripts/benchmark/macros.js PROGRAMS
import { LINE_KEYS, expandMacros } from '../../dist/design/macros/macros.js';
import { Repository } from '../../dist/design/model/index.js';
import { generateProgram, printProgram } from '../../dist/generate/index.js';
import { mergeRecoveries, recoverProgram } from '../../dist/recover/index.js';
import { findMacros } from '../../dist/recover/macros/index.js';
import { cutLine, parseProgram } from '../../dist/syntax/cobol/index.js';
import { readExport } from '../../dist/syntax/export/index.js';
import { estateDesign } from './design.js';

const records = [...estateDesign(1, Number(process.argv[2] ?? 100))].flat();
const original = new Repository(
  readExport([{ file: 'design.txt', lines: records.join('\n').split('\n') }]).design,
);
const recovered = mergeRecoveries(
  original.generables().map((entity) => {
    const cobol = printProgram(generateProgram(entity, original, { profile: { target: 'pacbase' } }));
    return recoverProgram(
      parseProgram(
        entity.code,
        cobol.map((text, index) => cutLine(text, index + 1)),
      ),
    );
  }),
);

const start = process.cpuUsage();
const { design, macros, findings } = findMacros(recovered);
const { user, system } = process.cpuUsage(start);

/** The keys of the lines that Macros bring into a program. */
function macroKeys(repository, code) {
  const [entity] = repository.all('programs', code);
  const expansion = expandMacros(entity, repository.scope(entity.library));
  return ['work', 'procedure'].flatMap((list) =>
    expansion[list].filter(({ call }) => call).map((line) => `${code} ${list} ${LINE_KEYS[list](line)}`),
  );
}
const keysIn = (repository) => original.generables().flatMap(({ code }) => macroKeys(repository, code));
const wanted = new Set(keysIn(original));
const taken = keysIn(new Repository(design));
const right = taken.filter((key) => wanted.has(key)).length;
console.log(
  `${macros.length} Macros, ${findings.length} outliers, ${((user + system) / 1e6).toFixed(1)} s of processor time`,
);
console.log(`${right} of ${wanted.size} Macro lines found, and ${taken.length - right} other lines taken`);
