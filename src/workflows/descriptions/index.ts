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

/** What one program gives. It is plain data, so that it can cross threads. */
export type Described =
  | Descriptions['leftOut'][number]
  | {
      code: string;
      library: string;
      design: Description['design'];
      tables: Record<Description['description'], Table>;
    };

function tablesOf(program: Program, repository: Repository, design: Description['design']): Described {
  const { code, library } = program;
  const tables = { CD: dataStructureCalls(program), CP: macroCalls(program, repository.scope(library)) };
  return { code, library, design, tables };
}

/** Undefined for a program whose design is among `designs`. */
export function describeSource(
  { file, lines, cutOff }: SourceProgram,
  designs: Designs,
  settings: Settings,
): Described | undefined {
  const leftOut = (failed: boolean, reason: string): Described => ({
    name: programName(file, lines),
    file,
    failed,
    reason,
  });
  try {
    const identity = identify(lines, settings);
    if (!identity) return leftOut(false, 'Pacbase did not generate it.');
    if (designs.candidates(identity).length > 0) return undefined;
    if (cutOff) return leftOut(true, 'Its end is missing.');
    const { design, entity } = recoverProgram(parseProgram(file, lines), { edits: 'keep', settings });
    return isProgram(entity)
      ? tablesOf(entity, new Repository(design), 'recovered')
      : leftOut(
          false,
          'It is a Screen, a Server or a monitor, and only a batch Program has these descriptions.',
        );
  } catch (error) {
    return leftOut(true, causeOf(error));
  }
}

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
      if (program.kind !== 'M') this.take(tablesOf(program, repository, 'export'));
  }

  add(source: SourceProgram): void {
    this.take(describeSource(source, this.designs, this.settings));
  }

  take(described: Described | undefined): void {
    if (!described) return;
    if ('failed' in described) return void this.leftOut.push(described);
    const { code, library, design, tables } = described;
    const key = `${safe(code)} ${safe(library || NO_LIBRARY)}`.toUpperCase();
    const count = (this.names.get(key) ?? 0) + 1;
    this.names.set(key, count);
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
