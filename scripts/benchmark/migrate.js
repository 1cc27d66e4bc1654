// Measures migrate on one program in which every tenth statement was edited, and a line of the skeleton too.
// Usage: node scripts/benchmark/migrate.js LINES…
import { Repository } from '../../dist/design/model/index.js';
import { generateProgram, printProgram } from '../../dist/generate/index.js';
import { cutLine } from '../../dist/syntax/cobol/index.js';
import { readExport } from '../../dist/syntax/export/index.js';
import { migrate } from '../../dist/workflows/migrate/index.js';
import { hugeDesign } from './design.js';
import { ADDITION, asSubtraction } from './estate.js';

for (const size of process.argv.slice(2).map(Number)) {
  const { design } = readExport([{ file: 'design.txt', lines: [...hugeDesign(1, size)].flat() }]);
  const lines = printProgram(generateProgram(design.programs[0], new Repository(design)))
    .map((line, index) => (index % 10 === 0 && ADDITION.test(line) ? asSubtraction(line) : line))
    .map((line, index) => cutLine(line.replace("'WORKING'", "'STORAGE'"), index + 1));
  const start = process.cpuUsage();
  const { conflicts } = migrate(design, [{ file: 'HUGE.cbl', lines }]);
  const { user, system } = process.cpuUsage(start);
  console.log(
    `${lines.length} lines: ${((user + system) / 1e6).toFixed(1)} s of processor time, conflicts: ${conflicts.length}`,
  );
}
