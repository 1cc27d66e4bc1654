import { ERROR_KEY, ERROR_SEGMENT } from '../../design/components/segment-calls.js';
import { create, groupBy, sortedBy, type Position, type SegmentCall } from '../../design/model/index.js';
import { entryOfLabel } from '../../generate/names/access.js';
import { endLabel } from '../../generate/names/index.js';
import {
  ACTION,
  EITHER_ACTION,
  ERROR_CODE,
  STEP_FUNCTIONS,
  callLabel,
  endFlag,
  foundFlag,
  labelOf,
  partLabel,
  savedKey,
  segmentItem,
  startField,
  stepLabel,
} from '../../generate/names/screen.js';
import { callerNames } from '../../generate/names/server-area.js';
import { digits } from '../../generate/parts.js';
import { ACTIONS } from '../../generate/screen/parts.js';
import { referencesIn, type Statement } from '../../syntax/cobol/index.js';
import type { FoundUse, RecoveredAccesses } from '../access/index.js';
import type { RecoveryContext } from '../context.js';
import {
  conditionsOf,
  contentOf,
  generatedStatements,
  movesIn,
  movesOf,
  performedBy,
  relationsIn,
  type Move,
} from '../online/statements.js';
import { nameOf } from '../text.js';
import type { FoundCall } from './servers.js';

/** One Segment in one category, as its subfunctions of F25, F35 and F60 show it. */
interface Use extends FoundUse {
  code: string;
  at: Position;
  moves: Move[];
  /** The keys that its list compares with those of the page, and so keeps constant. */
  constantKeys: string[];
  /** The use whose subfunction holds this one's. */
  parent?: Use;
}

const { reads, updates, selections } = STEP_FUNCTIONS;
const SEGMENT_FUNCTIONS: readonly string[] = [reads, updates, selections];

/** The category and the Segment of a key that the common area keeps for the page on display. */
function pageKey(name: string): { letter: string; code: string; key: string } | undefined {
  const [letter = 'N', code = '', key = ''] = savedKey.read(name) ?? [];
  return letter === 'N' ? undefined : { letter, code, key };
}

class UseReader {
  readonly uses = new Map<string, Use>();

  constructor(
    private readonly context: RecoveryContext,
    private readonly accesses: RecoveredAccesses,
    private readonly calls: ReadonlyMap<string, FoundCall>,
  ) {
    let open: { use: Use; end: number }[] = [];
    for (const { name, first } of context.program.paragraphs) {
      const [functionCode = '', letter = '', code = ''] = stepLabel.read(name) ?? [];
      if (!SEGMENT_FUNCTIONS.includes(functionCode) || code.length !== 4) continue;
      const use = this.use(letter, code, context.at(first));
      open = open.filter(({ end }) => end > first);
      const parent = open.at(-1)?.use;
      if (parent) use.parent = parent;
      open.push({ use, end: context.paragraph(endLabel(name))?.first ?? first });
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
      constantKeys: [],
    };
    this.uses.set(letter + code, known);
    return known;
  }

  private readStep(use: Use, functionCode: string, label: string): void {
    const { context } = this;
    const statements = generatedStatements(context, label, partLabel(label, 'body')).filter(
      ({ kind }) => kind !== 'exit',
    );
    if (statements.length === 0) return;
    const moves = movesOf(context, statements);
    const performed = performedBy(statements);
    const isCall = this.calls.has(use.code);
    const operation = moves.find(({ to }) => to === callerNames(use.code).operation)?.value;
    const relations = conditionsOf(statements).flatMap(relationsIn);
    const flagged = relations.flatMap(({ subject }) => foundFlag.read(nameOf(subject)) ?? []);
    use.previous ||= flagged.find((code) => code !== use.code) ?? '';
    use.constantKeys.push(...relations.flatMap(({ object }) => pageKey(nameOf(object))?.key ?? []));
    use.moves.push(...moves);
    if (functionCode === reads)
      use.reception = (isCall ? operation : this.reception(use, statements, moves)) ?? '';
    if (functionCode === selections) use.display = isCall ? (operation?.replace('L', 'A') ?? '') : 'A';
    // A request is sent in F35, and an answer that the reception has brought is not asked for again.
    const hasBody = isCall
      ? functionCode === updates || (functionCode === reads ? operation === 'L' : use.display !== '')
      : this.hasEntry(use, functionCode);
    const automatic = performed.some(
      (name) => name === callLabel(use.code) || entryOfLabel(name)?.segment === use.code,
    );
    if (hasBody && !automatic && !context.paragraph(partLabel(label, 'instead'))) use.limitation = 'U';
  }

  private hasEntry({ code, reception, category, previous }: Use, functionCode: string): boolean {
    const read =
      functionCode === selections
        ? category === 'R' && !previous
          ? 'RN'
          : 'RA'
        : reception in ACTIONS
          ? 'RU'
          : 'R';
    return functionCode !== updates && Boolean(this.accesses.segments.get(code)?.operations.has(read));
  }

  /**
   * The Reception value of a Segment, from the action codes that its read accepts: M and X mean M, for instance. A
   * Segment with a previous one always accepts C, M and X, so for that one the writes of F35 decide.
   */
  private reception(
    { code, category, previous }: Use,
    statements: readonly Statement[],
    moves: readonly Move[],
  ): string | undefined {
    const guard = conditionsOf(statements).find(
      (condition) => nameOf(relationsIn(condition)[0]?.subject) === ACTION,
    );
    const either = guard && referencesIn(guard).some(({ name }) => name === EITHER_ACTION);
    const actions =
      (guard ? relationsIn(guard) : []).map(({ object }) => contentOf(object) ?? '').join('') +
      (either ? 'X' : '');
    if (!actions) return moves.some(({ value, to }) => to === ERROR_CODE && value === 'AB') ? 'E' : 'L';
    if (!previous) return Object.keys(ACTIONS).find((use) => ACTIONS[use] === actions) ?? 'T';
    const label = stepLabel(updates, category || 'A', code);
    const written = performedBy(generatedStatements(this.context, label, partLabel(label, 'body'))).map(
      (name) => entryOfLabel(name)?.code,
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
    for (const move of movesIn(this.context, labelOf('displayKeys'))) {
      const kept = pageKey(move.to);
      if (kept) this.use(kept.letter, kept.code, move.at).moves.push(...pending);
      pending = savedKey.read(move.to) ? [] : [...pending, move];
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
      const [view, key = ''] = startField.read(to) ?? segmentItem.read(to) ?? [];
      return view === code && items.has(key) ? [[key, from] as const] : [];
    }),
  );
  const service = moves.find(({ to }) => to === callerNames(code).userService);
  const lines: Partial<SegmentCall>[] = [
    ...[...sources].map(([key, keySource]) => ({
      key,
      keySource,
      controlBreak: use.constantKeys.includes(key) ? 'C' : '',
    })),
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
    const kept = pageKey(name);
    return kept?.code === code && kept.letter === (category || 'A')
      ? { from: '', value: '', isLiteral: false, to: segmentItem(code, kept.key), at }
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
    const loads = use.moves.filter(
      ({ from, to }) => !pageKey(from) && !foundFlag.read(to) && !endFlag.read(to),
    );
    const moves = [...savedKeys(context, use), ...loads];
    const lines = call
      ? callLines(context, { ...use, moves }, call)
      : accesses.callLines(use.code, { ...use, moves });
    const [head] = lines;
    if (head && use.parent) head.level = String(levelOf(use));
    if (head && use.code === ERROR_SEGMENT && !context.entry(foundFlag(ERROR_SEGMENT))) head.key = ERROR_KEY;
    return lines;
  });
}
