import {
  DEFAULT_SETTINGS,
  isProgram,
  Repository,
  type Design,
  type Finding,
  type Program,
  type Settings,
} from '../../design/model/index.js';
import { identify, recoverProgram } from '../../recover/index.js';
import { InputError } from '../../source/error.js';
import { parseProgram } from '../../syntax/cobol/index.js';
import { causeOf } from '../audit/failure.js';
import { isCutOff, read, type Input, type ReadOptions, type SourceProgram } from '../audit/inputs.js';
import { programName } from '../audit/names.js';
import { Designs } from '../audit/pairing.js';
import { csvOf, dataStructureCalls, macroCalls, type Table } from './tables.js';

/** The -CD or the -CP lines of one Program. */
export interface Description {
  /** `P_<program>_CD_<library>.csv`. No two are the same, even on a disk that ignores case. */
  file: string;
  program: string;
  library: string;
  description: 'CD' | 'CP';
  design: 'export' | 'recovered';
  /** The headings, then the lines, with the values as they are. */
  rows: Table;
  /** The file's text, to be written as UTF-8. */
  csv: string;
}

export interface Descriptions {
  descriptions: Description[];
  /** The COBOL that has no description. `failed` is false for what is no batch Program of Pacbase's. */
  leftOut: { name: string; file: string; failed: boolean; reason: string }[];
  /** What the readers met in the export. */
  findings: Finding[];
}

/** Stands for the library in the name of a file, when the design has none. */
const NO_LIBRARY = 'none';

const safe = (code: string): string => code.replace(/[^\p{L}\p{N}$#@£_-]/gu, '_');

/** Describes the Programs of an export, then those of the COBOL that the export lacks. */
export class Describer {
  readonly descriptions: Description[] = [];
  readonly leftOut: Descriptions['leftOut'] = [];
  private readonly designs: Designs;
  private readonly names = new Map<string, number>();

  constructor(
    design: Design,
    private readonly settings: Settings,
  ) {
    const repository = new Repository(design);
    this.designs = new Designs(repository);
    for (const program of design.programs)
      if (program.kind !== 'M') this.describe(program, repository, 'export');
  }

  add({ file, lines, cutOff }: SourceProgram): void {
    const leaveOut = (failed: boolean, reason: string): void =>
      void this.leftOut.push({ name: programName(file, lines), file, failed, reason });
    try {
      const identity = identify(lines, this.settings);
      if (!identity) return leaveOut(false, 'Pacbase did not generate it.');
      if (this.designs.candidates(identity).length > 0) return;
      if (cutOff) return leaveOut(true, 'Its end is missing.');
      const { design, entity } = recoverProgram(parseProgram(file, lines), {
        edits: 'keep',
        settings: this.settings,
      });
      if (isProgram(entity)) this.describe(entity, new Repository(design), 'recovered');
      else
        leaveOut(
          false,
          'It is a Screen, a Server or a monitor, and only a batch Program has these descriptions.',
        );
    } catch (error) {
      leaveOut(true, causeOf(error));
    }
  }

  private describe(program: Program, repository: Repository, design: Description['design']): void {
    const { code, library } = program;
    const key = `${safe(code)} ${safe(library || NO_LIBRARY)}`.toUpperCase();
    const count = (this.names.get(key) ?? 0) + 1;
    this.names.set(key, count);
    const tables = { CD: dataStructureCalls(program), CP: macroCalls(program, repository.scope(library)) };
    for (const description of ['CD', 'CP'] as const) {
      const file = `P_${safe(code)}_${description}_${safe(library || NO_LIBRARY)}${count > 1 ? `~${count}` : ''}.csv`;
      const rows = tables[description];
      this.descriptions.push({ file, program: code, library, description, design, rows, csv: csvOf(rows) });
    }
  }
}

/** The -CD and -CP lines of each Program, as CSV files. Throws an InputError when a file cannot be read. */
export function descriptions(
  inputs: readonly Input[],
  options: ReadOptions & { settings?: Settings | undefined } = {},
): Descriptions {
  const { design, programs, inputs: files, findings } = read(inputs, options);
  const refused = files.find(({ kind }) => kind === 'unreadable');
  if (refused) throw new InputError(refused.file, 0, refused.reason ?? '');
  const cut = findings.find(isCutOff);
  if (cut) throw new InputError(cut.file, cut.line, cut.message);
  const describer = new Describer(design, options.settings ?? DEFAULT_SETTINGS);
  for (const program of programs) describer.add(program);
  return { descriptions: describer.descriptions, leftOut: describer.leftOut, findings };
}
