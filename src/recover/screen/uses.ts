import type { FlatStatement } from '../../syntax/cobol/index.js';
import { digits } from '../../generate/emit.js';
import { ACTIONS } from '../../generate/screen/checks.js';
import { PART_LABELS } from '../../generate/screen/steps.js';
import { flagName } from '../../generate/screen/storage.js';
import { callerNames } from '../../generate/server/area.js';
import { create, groupBy, sortedBy, type Position, type SegmentCall } from '../../design/model/index.js';
import { ERROR_KEY, ERROR_SEGMENT } from '../../design/components/segment-calls.js';
import type { FoundUse, RecoveredAccesses } from '../access/index.js';
import type { RecoveryContext } from '../context.js';
import { generatedStatements, movesIn, movesOf, performedBy, wordsOf, type Move } from '../online/reading.js';
import type { FoundCall } from './servers.js';

/** One Segment in one category, as its subfunctions of F25, F35 and F60 show it. */
interface Use extends FoundUse {
  code: string;
  at: Position;
  moves: Move[];
  /** The use whose subfunction holds this one's. */
  parent?: Use;
}

const SEGMENT_STEP = /^F(25|35|60)([ARZ])-(\w{4})$/;
const SAVED_KEY = /^K-([ARZ])(\w{4})-(.+)$/;

class UseReader {
  readonly uses = new Map<string, Use>();

  constructor(
    private readonly context: RecoveryContext,
    private readonly accesses: RecoveredAccesses,
    private readonly calls: ReadonlyMap<string, FoundCall>,
  ) {
    let open: { use: Use; end: number }[] = [];
    for (const { name, first } of context.program.paragraphs) {
      const [, functionCode, letter = '', code = ''] = SEGMENT_STEP.exec(name) ?? [];
      if (!functionCode) continue;
      const use = this.use(letter, code, context.at(first));
      open = open.filter(({ end }) => end > first);
      const parent = open.at(-1)?.use;
      if (parent) use.parent = parent;
      open.push({ use, end: context.paragraph(`${name}-FN`)?.first ?? first });
      this.readStep(use, functionCode, name);
    }
    this.readSavedKeys();
    for (const { category, previous, at } of [...this.uses.values()])
      if (previous) this.use(category || 'A', previous, at);
  }

  use(letter: string, code: string, at: Position): Use {
    const known = this.uses.get(letter + code) ?? {
      code,
      at,
      category: letter.replace('A', ''),
      reception: '',
      display: '',
      previous: '',
      moves: [],
    };
    this.uses.set(letter + code, known);
    return known;
  }

  private readStep(use: Use, functionCode: string, label: string): void {
    const { context } = this;
    const statements = generatedStatements(context, label, `${label}-${PART_LABELS.body}`).filter(
      ({ verb }) => verb !== 'EXIT',
    );
    if (statements.length === 0) return;
    const moves = movesOf(context, statements);
    const performed = performedBy(statements);
    const isCall = this.calls.has(use.code);
    const operation = moves.find(({ to }) => to === callerNames(use.code).operation)?.value;
    const tested = statements.flatMap((statement) =>
      statement.verb === 'IF' ? (wordsOf(statement)[0] ?? []) : [],
    );
    use.previous ||=
      tested.find((name) => /^\w{4}-CF$/.test(name) && name !== flagName(use.code))?.slice(0, 4) ?? '';
    use.moves.push(...moves);
    if (functionCode === '25')
      use.reception = (isCall ? operation : this.reception(use, statements, moves)) ?? '';
    if (functionCode === '60') use.display = isCall ? (operation?.replace('L', 'A') ?? '') : 'A';
    // A request is sent in F35, and an answer that the reception has brought is not asked for again.
    const hasBody = isCall
      ? functionCode === '35' || (functionCode === '25' ? operation === 'L' : use.display !== '')
      : this.hasEntry(use, functionCode);
    const automatic = performed.some(
      (name) => name === `F81-${use.code}` || name.startsWith(`F80-${use.code}-`),
    );
    if (hasBody && !automatic && !context.paragraph(`${label}-${PART_LABELS.instead}`)) use.limitation = 'U';
  }

  private hasEntry({ code, reception, category, previous }: Use, functionCode: string): boolean {
    const read =
      functionCode === '60'
        ? category === 'R' && !previous
          ? 'RN'
          : 'RA'
        : reception in ACTIONS
          ? 'RU'
          : 'R';
    return functionCode !== '35' && Boolean(this.accesses.segments.get(code)?.operations.has(read));
  }

  /** The action codes that the step accepts tell its use. One that follows another accepts all but A, so its updates tell. */
  private reception(
    { code, category, previous }: Use,
    statements: readonly FlatStatement[],
    moves: readonly Move[],
  ): string | undefined {
    const guard = statements.map(wordsOf).find(([first]) => first === 'CATM') ?? [];
    const actions = guard.flatMap((word) => (word.startsWith("'") ? word.charAt(1) : [])).join('');
    if (!actions) return moves.some(({ value, to }) => to === 'XEMCO' && value === 'AB') ? 'E' : 'L';
    if (!previous) return Object.keys(ACTIONS).find((use) => ACTIONS[use] === actions) ?? 'T';
    const label = `F35${category || 'A'}-${code}`;
    const written = performedBy(generatedStatements(this.context, label, `${label}-${PART_LABELS.body}`)).map(
      (name) => name.slice(9),
    );
    const has = (operation: string): boolean =>
      written.length > 0
        ? written.includes(operation)
        : Boolean(this.accesses.segments.get(code)?.operations.has(operation));
    return has('W') === has('RW') ? 'X' : has('W') ? 'C' : 'M';
  }

  /** F4010 loads the keys of each Segment that starts a display, then saves them. */
  private readSavedKeys(): void {
    let pending: Move[] = [];
    for (const move of movesIn(this.context, 'F4010')) {
      const [, letter, code] = SAVED_KEY.exec(move.to) ?? [];
      if (letter && code) this.use(letter, code, move.at).moves.push(...pending);
      pending = move.to.startsWith('K-') ? [] : [...pending, move];
    }
  }
}

function callLines(context: RecoveryContext, use: Use, call: FoundCall): SegmentCall[] {
  const { code, category, at, moves, reception, display, previous, limitation = '' } = use;
  const items = new Set(
    context.builder.segment(call.repositorySegment || code)?.lines.map(({ element }) => element),
  );
  const sources = new Map(
    moves.flatMap(({ from, to }) => {
      const key = to.replace(/^1-/, '').slice(5);
      return to.replace(/^1-/, '').startsWith(`${code}-`) && items.has(key) ? [[key, from] as const] : [];
    }),
  );
  const service = moves.find(({ to }) => to === callerNames(code).userService);
  const lines: Partial<SegmentCall>[] = [
    ...[...sources].map(([key, keySource]) => ({ key, keySource })),
    ...(service ? [{ keySource: service.from }] : []),
  ];
  const head = { ...call, reception, display, previous, limitation, organization: 'X', descriptionType: '1' };
  return (lines.length > 0 ? lines : [{}]).map((line, rank) =>
    create.segmentCall(at, {
      ...line,
      category,
      segment: code,
      number: digits(rank, 2),
      ...(rank === 0 && head),
    }),
  );
}

/** The keys that the common area keeps for a use, as moves with no source: some have none. */
function savedKeys({ entries }: RecoveryContext, { code, category, at }: Use): Move[] {
  return entries.flatMap(({ name }) => {
    const [, letter, segment, key] = SAVED_KEY.exec(name) ?? [];
    return segment === code && letter === (category || 'A')
      ? { from: '', value: '', isLiteral: false, to: `${code}-${key}`, at }
      : [];
  });
}

function levelOf(use: Use): number {
  return use.parent ? Math.min(levelOf(use.parent) + 5, 98) : 10;
}

/** The -CS lines of a Screen on repac's skeleton. */
export function recoverUses(
  context: RecoveryContext,
  accesses: RecoveredAccesses,
  calls: ReadonlyMap<string, FoundCall>,
): SegmentCall[] {
  const reader = new UseReader(context, accesses, calls);
  const byCode = groupBy(reader.uses.values(), ({ code }) => code);
  for (const { code, at, usual } of accesses.segments.values()) {
    const categories = byCode.get(code)?.map(({ category }) => category) ?? [];
    // A Segment that only specific code accesses shows nothing but its entries in function 80.
    const unused = categories.length === 0 || (usual.category === 'R' && !categories.includes('R'));
    if (unused)
      reader.use(usual.category || 'A', code, at).previous = categories.length === 0 ? usual.previous : '';
  }
  for (const code of calls.keys())
    if (!byCode.has(code))
      reader.use('A', code, context.at(context.entry(callerNames(code).area)?.first ?? 0));
  return sortedBy([...reader.uses], ([key]) => key).flatMap(([, use]) => {
    const call = calls.get(use.code);
    const loads = use.moves.filter(({ from, to }) => !SAVED_KEY.test(from) && !/^\w{4}-(?:CF|FT)$/.test(to));
    const moves = [...savedKeys(context, use), ...loads];
    const lines = call
      ? callLines(context, { ...use, moves }, call)
      : accesses.callLines(use.code, { ...use, moves });
    const [head] = lines;
    if (head && use.parent) head.level = String(levelOf(use));
    if (head && use.code === ERROR_SEGMENT && !context.entry(flagName(ERROR_SEGMENT))) head.key = ERROR_KEY;
    return lines;
  });
}
