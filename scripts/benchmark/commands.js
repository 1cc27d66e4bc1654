// The commands that are measured. Each gives its arguments, and checks its result: a run that is fast and wrong is void.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { check, repac } from './measure.js';

const jsonIn = (file) => JSON.parse(readFileSync(file, 'utf8'));

function checkAudit({ drifted, identical, equivalent }, estate) {
  check(drifted === estate.drifted, `${drifted} programs drifted, and ${estate.drifted} were edited`);
  check(drifted + identical + equivalent === estate.files.length, 'not every program was compared');
}

export const COMMANDS = {
  export: {
    label: 'audit with the export',
    args: ({ design, cobol }, out) => ['audit', design, cobol, '-f', 'json', '-o', out],
    check: (estate, out) => checkAudit(jsonIn(out).summary.programs, estate),
  },
  alone: {
    label: 'audit from COBOL alone',
    args: ({ cobol }, out) => ['audit', cobol, '-f', 'json', '-o', out],
    check(estate, out) {
      const { identical, equivalent, drifted } = jsonIn(out).summary.programs;
      check(identical + equivalent + drifted === estate.files.length, 'a recovery failed');
      check(drifted <= estate.drifted, 'a program that was not edited drifted from its recovered design');
    },
  },
  recover: {
    label: 'recover',
    args: ({ cobol }, out) => ['recover', cobol, '-o', out],
    check: ({ files }, _, { stderr }) =>
      check(
        stderr.includes(`, ${files.length.toLocaleString('en-US')} proved.`),
        'a recovered program is not proved',
      ),
  },
  migrate: {
    label: 'migrate',
    args: ({ design, cobol }, out) => ['migrate', design, cobol, '-o', out],
    check({ files }, out) {
      const { programs, conflicts } = jsonIn(`${out}/report/report.json`).migration;
      const proved = programs.filter(({ againstProduction }) =>
        ['identical', 'equivalent'].includes(againstProduction),
      );
      check(proved.length === files.length && conflicts.length === 0, 'a migrated program is not proved');
    },
  },
  restructure: {
    label: 'restructure',
    args: ({ cobol }, out) => ['restructure', cobol, '-o', out],
    check({ files }, out) {
      const { proved, before, after } = jsonIn(`${out}/report.json`).summary;
      check(proved === files.length && after.goTo < before.goTo, 'a program was not restructured and proved');
    },
  },
  generate: {
    label: 'generate',
    args: ({ design }, out) => ['generate', design, '-o', out],
    check: ({ files }, out, { status }) =>
      check(status === 0 && readdirSync(out).length === files.length, 'a program was not generated'),
  },
  diff: {
    label: 'diff',
    args: ({ fresh, cobol }, out) => ['diff', fresh, cobol, '-f', 'json', '-o', out],
    check: (estate, out) => checkAudit(jsonIn(out).summary.programs, estate),
  },
  parse: {
    label: 'parse',
    args: ({ cobol }, out) => ['parse', cobol, '-f', 'json', '-o', out],
    check: ({ files }, out, { status }) =>
      check(status === 0 && jsonIn(out).summary.programs === files.length, 'a program was not understood'),
  },
};

/** `out` is a path that does not exist, and is left so. */
export function measure(name, estate, out, flags) {
  const command = COMMANDS[name];
  const run = repac([...command.args(estate, out), ...flags]);
  command.check(estate, out, run);
  rmSync(out, { recursive: true, force: true });
  return run;
}
