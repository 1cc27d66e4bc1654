import { join } from 'node:path';
import type { Finding, Profile, Target } from '../../design/model/index.js';
import { applySettings, distinctFindings } from '../../rules/index.js';
import { encode } from '../../source/index.js';
import { auditDesign } from '../../workflows/audit/design.js';
import { inOrder, withoutRepeats } from '../../workflows/audit/findings.js';
import type { FailOn } from '../../workflows/audit/verdict.js';
import { CommandError, EXIT, type ExitCode } from '../errors.js';
import { Inputs } from '../inputs.js';
import { FileNames, writeOutputs } from '../output.js';
import { noteFindings, reaches } from '../reports.js';
import type { Terminal } from '../terminal.js';
import { openEstate } from '../work/reading.js';
import { detached } from '../workers/estate.js';
import { withWorkers, type Workers } from '../workers/index.js';
import type { RunArguments } from './arguments.js';

export interface GenerateArguments extends RunArguments {
  output: string;
  target?: Target | undefined;
  profile?: Partial<Profile> | undefined;
  failOn: FailOn;
}

async function generate(
  args: GenerateArguments,
  inputs: Inputs,
  workers: Workers,
  terminal: Terminal,
): Promise<ExitCode> {
  const { settings } = inputs;
  const estate = detached(inputs.deferring());
  if (!inputs.hasExport) {
    if (inputs.reportTrouble(terminal)) return EXIT.trouble;
    throw new CommandError(inputs.nothingFound('No export', args.paths));
  }
  const { repository, lazy } = openEstate(estate, inputs.options);
  const { keys, findings: ofRules, failure } = auditDesign(repository, settings, lazy);
  if (failure) throw new CommandError(`The design could not be checked as a whole. ${failure}`);

  const profile = { ...args.profile, ...(args.target && { target: args.target }) };
  const stage = workers.stage('generate', { ...inputs.setup, profile }, estate);
  const ofGenerator: Finding[] = [];
  const incomplete: string[] = [];
  const names = new FileNames();
  await writeOutputs(inputs.paths, async (outputs) => {
    for await (const generated of workers.each(keys, 'programs', stage)) {
      const { name, lines, complete } = generated;
      const file = join(args.output, names.next(name, '.cbl')) + (complete ? '' : '.incomplete');
      outputs.write(
        file,
        encode(lines, { encoding: args.outputEncoding, recordLength: args.outputRecordLength, file }),
      );
      inputs.note(generated.ofReader);
      for (const finding of generated.findings) ofGenerator.push(finding);
      for (const finding of generated.ofRules) ofRules.push(finding);
      if (!complete)
        incomplete.push(`${name} could not be generated whole. What there is of it is in ${file}.`);
    }
  });

  const trouble = inputs.reportTrouble(terminal);
  const distinct = distinctFindings(ofRules);
  const findings = [
    ...applySettings(inputs.findings, settings),
    ...inOrder(applySettings([...distinct, ...withoutRepeats(ofGenerator, distinct)], settings)),
  ];
  noteFindings(findings, args.failOn, terminal);
  for (const message of incomplete) terminal.error(message);
  const count = keys.length - incomplete.length;
  terminal.note(`Wrote ${count} ${count === 1 ? 'program' : 'programs'} to ${args.output}.`);
  if (trouble) return EXIT.trouble;
  const failed = args.failOn !== 'never' && (incomplete.length > 0 || reaches(findings, args.failOn));
  return failed ? EXIT.faults : EXIT.clean;
}

export async function runGenerate(args: GenerateArguments, terminal: Terminal): Promise<ExitCode> {
  const inputs = await Inputs.open(args.paths, args);
  inputs.refuseNamed(
    'cobol',
    'This is COBOL, and generate reads exports. "repac recover" makes one from COBOL.',
  );
  const bytes = inputs.bytes - inputs.cobol.reduce((sum, { size }) => sum + size, 0);
  const workload = { jobs: args.jobs, bytes, cost: 4, work: ['generate'] } as const;
  return withWorkers(workload, terminal, (workers) => generate(args, inputs, workers, terminal));
}
