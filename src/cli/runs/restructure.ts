import { join } from 'node:path';
import type { InputResult } from '../../report/result.js';
import { restructuringHtml } from '../../report/restructuring/html.js';
import { restructuringJson, restructuringText } from '../../report/restructuring/text.js';
import { ENCODING_TABLE } from '../../source/encodings.js';
import { encode } from '../../source/index.js';
import { unpacked } from '../../source/packed.js';
import type { Candidate } from '../../workflows/restructure/copybook-blocks.js';
import { SharedCopybooks } from '../../workflows/restructure/copybooks.js';
import { summarise } from '../../workflows/restructure/index.js';
import type {
  Dialect,
  RestructuredProgram,
  Restructuring,
  SharedCopybook,
} from '../../workflows/restructure/types.js';
import { groupBy } from '../../design/model/index.js';
import { CommandError, EXIT, type ExitCode } from '../errors.js';
import { Inputs } from '../inputs.js';
import { FileNames, writeOutputs, type Outputs } from '../output.js';
import type { Terminal } from '../terminal.js';
import { eachProgram } from '../workers/files.js';
import { withWorkers, type Workers } from '../workers/index.js';
import type { RunArguments } from './arguments.js';

export interface RestructureArguments extends RunArguments {
  output: string;
  dialect: Dialect;
  copybooks?: boolean | undefined;
  format: 'text' | 'json';
}

/** The lines of original code that the HTML report shows beside their new form. */
const ROOM_SIDE_BY_SIDE = 150_000;

/** Pages of one byte a character, based on ASCII. In UTF-8, their literals would be longer for the compiler. */
const KEPT_ENCODINGS = new Set(
  ENCODING_TABLE.flatMap(({ name, family }) => (family === 'ascii' ? name : [])),
);

class Session {
  /** Without their lines, which are written as they come. */
  private readonly programs: RestructuredProgram[] = [];
  private readonly names = new FileNames();
  private readonly files: Map<string, InputResult>;
  /** The encoding that each program was written in, by its name. */
  private readonly encodings = new Map<string, string | undefined>();

  constructor(
    private readonly args: RestructureArguments,
    private readonly inputs: Inputs,
    private readonly workers: Workers,
    private readonly outputs: Outputs,
  ) {
    this.files = new Map(inputs.cobol.map(({ file, input }) => [file, input]));
  }

  async complete(): Promise<Restructuring> {
    const { args, programs, outputs } = this;
    const waiting = await this.restructure();
    const copybooks = waiting.size > 0 ? await this.share(waiting) : [];
    for (const { name, lines, programs: users } of copybooks)
      this.write(
        join('copy', `${name}.cpy`),
        lines,
        users.map((user) => this.encodings.get(user)).find(Boolean),
      );
    const whole = { formatVersion: 1, programs, copybooks, summary: summarise(programs) } as const;
    outputs.write(join(args.output, 'report.html'), restructuringHtml(whole));
    outputs.write(join(args.output, 'report.json'), restructuringJson(whole));
    return whole;
  }

  /** Gives the programs that wait for their copybooks. */
  private async restructure(): Promise<Map<RestructuredProgram, Candidate>> {
    const { args, inputs, workers } = this;
    const stage = workers.stage('restructure', {
      ...inputs.setup,
      dialect: args.dialect,
      share: args.copybooks === true,
    });
    const waiting = new Map<RestructuredProgram, Candidate>();
    let room = ROOM_SIDE_BY_SIDE;
    let isFirst = true;
    const all = eachProgram(workers, inputs, (job) => stage({ ...job, sideBySide: room >= 0 }));
    for await (const { program, candidate } of all) {
      // A job that started before the room ran out has brought them all the same.
      if ((room -= program.before.lines) < 0 && !isFirst) program.paragraphs = [];
      isFirst = false;
      if (candidate) waiting.set(program, candidate);
      else this.finish(program);
    }
    return waiting;
  }

  private async share(waiting: ReadonlyMap<RestructuredProgram, Candidate>): Promise<SharedCopybook[]> {
    const { inputs, workers } = this;
    const shared = new SharedCopybooks([...waiting.values()], { copybooks: inputs.copybooks });
    const stage = workers.stage('share', inputs.setup);
    const byFile = groupBy(waiting, ([{ file }]) => file);
    const files = workers.each(inputs.cobol, 'proofs', async ({ file, named, bytes }) => {
      const own = byFile.get(file) ?? [];
      // An archive can hold two members of one name.
      byFile.delete(file);
      const programs = own.map(([{ keptJumps }, candidate]) => ({
        keptJumps,
        lines: candidate.lines,
        uses: shared.usesIn(candidate),
      }));
      return { own, sharings: await stage({ file, named, bytes, programs }) };
    });
    for await (const { own, sharings } of files)
      for (const [rank, [alone, { lines }]] of own.entries()) {
        const program = { ...alone, ...(sharings[rank] ?? { lines: unpacked(lines) }) };
        shared.count(program);
        this.finish(program);
      }
    return shared.copybooks;
  }

  private finish(program: RestructuredProgram): void {
    const read = this.files.get(program.file)?.encoding ?? '';
    const encoding = KEPT_ENCODINGS.has(read) ? read : undefined;
    this.encodings.set(program.name, encoding);
    this.write(this.names.next(program.name, '.cbl'), program.lines, encoding);
    this.programs.push({ ...program, lines: [] });
  }

  private write(path: string, lines: string[], kept: string | undefined): void {
    const { output, outputEncoding: encoding = kept, outputRecordLength: recordLength } = this.args;
    const file = join(output, path);
    this.outputs.write(file, encode(lines, { encoding, recordLength, file }));
  }
}

export async function runRestructure(args: RestructureArguments, terminal: Terminal): Promise<ExitCode> {
  const inputs = await Inputs.open(args.paths, args, [args.output]);
  inputs.refuseNamed(
    'export',
    'This is a Pacbase export, and restructure reads COBOL. "repac generate" writes the COBOL of an export.',
  );
  if (inputs.cobol.length === 0) {
    if (inputs.reportTrouble(terminal)) return EXIT.trouble;
    throw new CommandError(inputs.nothingFound('No COBOL program', args.paths));
  }
  const workload = { jobs: args.jobs, bytes: inputs.bytes, cost: 6, work: ['restructure', 'share'] } as const;
  const result = await withWorkers(workload, terminal, (workers) =>
    writeOutputs(inputs.paths, (outputs) => new Session(args, inputs, workers, outputs).complete()),
  );

  await terminal.write(args.format === 'json' ? restructuringJson(result) : restructuringText(result));
  terminal.note(`Wrote the programs to ${args.output}, with report.html and report.json.`);
  if (inputs.reportTrouble(terminal)) return EXIT.trouble;
  return result.summary.proved < result.summary.programs ? EXIT.faults : EXIT.clean;
}
