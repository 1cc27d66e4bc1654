import type { CobolProgram } from '../syntax/cobol/index.js';
import { finding, type Finding } from '../design/model/index.js';

export type Doubt = 'edit' | 'moved' | 'disabled' | 'wide' | 'expansion' | 'foreign' | 'tool' | 'gap' | 'end';

/** The most findings of one kind for one program. The last one counts the rest. */
const MOST = 10;

const LIBRARY_MANAGERS: Readonly<Record<string, string>> = { librarian: 'Librarian', panvalet: 'Panvalet' };

/** Collects the lines that look edited by hand, and reports each run of them once. */
export class Doubts {
  private readonly lines: Record<Doubt, Set<number>> = {
    edit: new Set(),
    moved: new Set(),
    disabled: new Set(),
    wide: new Set(),
    expansion: new Set(),
    foreign: new Set(),
    tool: new Set(),
    gap: new Set(),
    end: new Set(),
  };

  constructor(
    private readonly program: CobolProgram,
    private readonly entity: string,
  ) {}

  add(doubt: Doubt, index: number): void {
    this.lines[doubt].add(index);
  }

  has(doubt: Doubt): boolean {
    return this.lines[doubt].size > 0;
  }

  linesWith(doubt: Doubt): ReadonlySet<number> {
    return this.lines[doubt];
  }

  findings(kept: boolean): Finding[] {
    const fate = kept ? 'It is kept in the design.' : 'Audit against the export to see what it replaced.';
    return [
      ...this.report(
        'edit',
        'hand-written-line',
        `No design could have produced this code: it has no tag, or one that does not fit its place. ${fate}`,
      ),
      ...this.report(
        'moved',
        'hand-written-line',
        'This line was copied or moved by hand: its sequence number repeats, or is swapped with the one before.',
      ),
      ...this.report(
        'disabled',
        'hand-written-line',
        'This looks like code that was commented out by hand. The recovered design does not have it as code.',
      ),
      ...this.report(
        'wide',
        'unexplained-line',
        'This line is wider than a -P line, and no operator that repac knows gives it. It was probably edited by hand. It is kept as written.',
      ),
      ...this.report(
        'expansion',
        'unexplained-line',
        'These lines share one line number, and no operator that repac knows gives them. They are kept as written; check that they are no hand edit.',
      ).map((found) => ({ ...found, unverified: true as const })),
      ...this.report(
        'foreign',
        'unexplained-line',
        "This line's tag is none of Pacbase's. It is recovered as the line of a Macro of that name; check that it is no hand edit.",
      ),
      ...this.report(
        'tool',
        'unexplained-line',
        "This line has a tag of eight characters and a regular sequence number, as a site's own tools write them. It is recovered as the line of a Macro of that name.",
      ).map((found) => ({ ...found, severity: 'info' as const })),
      ...this.report(
        'end',
        'sequence-gap',
        'The program can run past this line, its last, and has no F9099-ITER-FN. The jump back to F05 was probably deleted.',
      ),
      ...this.report(
        'gap',
        'sequence-gap',
        'The sequence numbers skip here, so generated lines were probably deleted. Only an audit against the export can tell which.',
      ),
    ];
  }

  private report(doubt: Doubt, rule: string, message: string): Finding[] {
    const all = this.lines[doubt];
    const files = new Set(this.program.files.map(({ first }) => first));
    const starts = [...all].filter((index) => !all.has(index - 1) || files.has(index)).sort((a, b) => a - b);
    return starts.slice(0, MOST).map((index, rank) => {
      const { number = 1, text = '' } = this.program.lines[index] ?? {};
      const include =
        doubt === 'edit' ? this.program.includes.find(({ first }) => first === index) : undefined;
      const manager = include && LIBRARY_MANAGERS[include.form];
      const what = manager ? `This is a ${manager} include of ${include.member}. ` : '';
      const rest =
        rank === MOST - 1 && starts.length > MOST
          ? ` The program has ${starts.length - MOST} more such places.`
          : '';
      return finding(
        rule,
        'warning',
        this.entity,
        text.trim().replace(/ +/g, ' '),
        { file: this.program.file, line: number },
        what + message + rest,
      );
    });
  }
}
