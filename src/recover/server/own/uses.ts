/** Which Segments and calls each View uses in each category, and how, from the steps that perform them. */
import { referencesIn, type Statement } from '../../../syntax/cobol/index.js';
import { entryOfLabel } from '../../../generate/names/access.js';
import {
  ERROR_CODE,
  IN_HAND,
  LOGICAL_BLOCKS,
  actionFlag,
  categoryWord,
  foundFlag,
  stepLabel,
} from '../../../generate/names/server.js';
import type { SegmentCall } from '../../../design/model/index.js';
import { CATEGORY_LETTERS } from '../../../design/components/views.js';
import { receptionFor } from '../../access/call-lines.js';
import type { RecoveredAccesses } from '../../access/index.js';
import { ofKind, performedIn, sentTo, termsIn, textIn } from '../../access/statements.js';
import type { RecoveryContext } from '../../context.js';
import type { CodeMap } from './blocks.js';
import { loadsIn, sourcedKeys, type Load } from './keys.js';
import type { FoundView } from './views.js';

/** One Segment or call in one category. */
export interface Use {
  code: string;
  /** A, R or Z. */
  letter: string;
  /** The name of its View's block. */
  view: string;
  /** The category of the View in which it runs. */
  category: string;
}

/** The steps of one use. */
export class UseReader {
  readonly received: boolean;
  readonly displayed: boolean;
  readonly updated: boolean;
  /** What its View does with it in a check and in a selection. */
  private readonly driving: Statement[];

  /** `sharesFlags`: another use of the Segment runs in the same category, so a flag that is set may be that one's. */
  constructor(
    private readonly context: RecoveryContext,
    readonly map: CodeMap,
    readonly use: Use,
    readonly sharesFlags: boolean,
  ) {
    const [checking, selecting] = drivingSteps(use.view, use.category).map((label) =>
      map.statements(label),
    ) as [Statement[], Statement[]];
    const sets = (statements: Statement[], flag: string): boolean =>
      !sharesFlags && sentTo(statements, flag).length > 0;
    const has = (block: string): boolean => map.get(this.step(block)) !== undefined;
    const flag = actionFlag(use.code);
    this.updated =
      has('UPDT') ||
      has(`${use.view}-TRDT`) ||
      sets(checking, flag) ||
      sentTo(map.statements(this.step('CHCK')), flag).length > 0;
    this.received = this.updated || has('CHCK') || sets(checking, foundFlag(use.code));
    // A list that nothing reads is not written, and its transfers to the View are all that is left of it.
    this.displayed =
      has('SLCT') || sets(selecting, foundFlag(use.code)) || (!this.received && has(`${use.view}-TRVW`));
    this.driving = [...checking, ...selecting];
  }

  /** The label of its step in a block, or of a part of that step. */
  step(block: string, ...part: string[]): string {
    return stepLabel(block, this.use.code, categoryWord(this.use.letter), ...part);
  }

  /** The moves of ALIM in a block; undefined when the use has no such step, or specific code may have replaced it. */
  loads(block: 'CHCK' | 'SLCT'): Load[] | undefined {
    const label = this.step(block, 'ALIM');
    const runs = block === 'CHCK' ? this.received : this.displayed;
    return runs && !this.map.isHidden(label)
      ? loadsIn(this.context, this.map.ownStatements(label))
      : undefined;
  }

  /** A Segment is read under a test that its previous one was found. */
  get parent(): string | undefined {
    const { code, letter } = this.use;
    const prefix = foundFlag('');
    const guard = ofKind(this.driving, 'if').find(
      ({ condition, then }) =>
        referencesIn(condition).some(({ name }) => name.startsWith(prefix) && name !== foundFlag(code)) &&
        sentTo(then, IN_HAND).some((source) => textIn(source) === code.padEnd(4) + letter),
    );
    return guard && referencesIn(guard.condition)[0]?.name.slice(prefix.length);
  }
}

/** The steps of a category that perform its checks and its reads. */
const drivingSteps = (view: string, category: string): [string, string] => [
  stepLabel(view, 'CHUP', categoryWord(category), 'SRVL', 'CHCK'),
  stepLabel(view, 'SELC', categoryWord(category), 'SRVA', 'SLCT'),
];

/** The codes of the Segments and calls, in access order. Each has its flag. */
export function accessCodes({ entries }: RecoveryContext): string[] {
  const names = new Set(entries.map(({ name }) => name));
  return entries.flatMap(({ name }) => {
    const code = name.slice(foundFlag('').length);
    return name === foundFlag(code) && names.has(actionFlag(code)) ? code : [];
  });
}

/** The uses that some step shows. `rowless` holds the Views that have no rows, where a line of category R runs at the top. */
export function findUses(
  map: CodeMap,
  codes: readonly string[],
  views: readonly string[],
  rowless: ReadonlySet<string>,
): Use[] {
  const uses = new Map<string, Use>();
  const add = (code: string, letter: string, view: string): void => {
    const category = letter === 'R' && rowless.has(view) ? 'A' : letter;
    if (codes.includes(code) && !uses.has(code + letter))
      uses.set(code + letter, { code, letter, view, category });
  };
  const addSteps = (block: string, view: string): void => {
    for (const code of codes)
      for (const letter of CATEGORY_LETTERS)
        if (map.get(stepLabel(block, code, categoryWord(letter)))) add(code, letter, view);
  };
  for (const view of views) {
    for (const text of sentTo(map.statements(stepLabel(view)), IN_HAND).map(textIn))
      add(text.slice(0, 4).trimEnd(), text.slice(4), view);
    for (const block of ['TRDT', 'TRVW']) addSteps(`${view}-${block}`, view);
  }
  // A Segment that nothing reads still has its flag set.
  for (const view of views) {
    for (const category of CATEGORY_LETTERS) {
      const statements = drivingSteps(view, category).flatMap((label) => map.statements(label));
      const known = new Set(
        [...uses.values()]
          .filter((use) => use.view === view && use.category === category)
          .map(({ code }) => code),
      );
      for (const code of codes)
        if (!known.has(code) && sentTo(statements, foundFlag(code)).length > 0) add(code, category, view);
    }
  }
  for (const block of LOGICAL_BLOCKS) addSteps(block, views[0] ?? '');
  return [...uses.values()];
}

/** The entries of function 80 that the action codes which a category accepts would need. */
function acceptedWrites(map: CodeMap, { view, category }: Use): string[] {
  const [first] = map.ownStatements(stepLabel(view, 'CHKD', categoryWord(category), 'SRVL'));
  const terms = first?.kind === 'if' && first.condition.kind === 'not' ? termsIn(first.condition) : [];
  const actions = terms.map((term) =>
    textIn(term.kind === 'relation' ? term.object : term.kind === 'bare' ? term.operand : undefined),
  );
  return actions.flatMap((action) => ({ C: 'W', M: 'RW', A: 'D' })[action] ?? []);
}

function receptionOf(reader: UseReader, entries: ReadonlySet<string>): string {
  const { map, use } = reader;
  if (!reader.received) return '';
  const result = map.statements(reader.step('CHCK', 'ERRS'));
  if (!reader.updated) return sentTo(result, ERROR_CODE).map(textIn).includes('AB') ? 'E' : 'L';
  const performed = performedIn(map.statements(reader.step('UPDT'))).flatMap(
    (label) => entryOfLabel(label)?.code ?? [],
  );
  const decided = sentTo(result, actionFlag(use.code)).flatMap(
    (action) => ({ C: 'W', M: 'RW', A: 'D' })[textIn(action)] ?? [],
  );
  const clues = [performed, decided, [...entries], reader.parent ? ['W', 'RW'] : acceptedWrites(map, use)];
  return clues.map(receptionFor).find(Boolean) ?? 'T';
}

/** P leaves a stored Segment without its entries, and U without the steps that perform them. */
function limitationOf(reader: UseReader, organization: string, entries: ReadonlySet<string>): string {
  if (organization === 'W') return '';
  if (!entries.has('R')) return 'P';
  const calls = [
    reader.received && reader.step('CHCK', 'CALL'),
    reader.displayed && reader.step('SLCT', 'CALL'),
  ];
  const visible = calls.filter((label): label is string => label !== false && !reader.map.isHidden(label));
  if (visible.length === 0 || visible.some((label) => reader.map.ownStatements(label).length > 0)) return '';
  return (reader.loads('CHCK') ?? reader.loads('SLCT'))?.length ? 'P' : 'U';
}

/** The -CS lines of a stored Segment. `twins` holds its uses in the other categories. */
export function storedCalls(
  context: RecoveryContext,
  reader: UseReader,
  accesses: RecoveredAccesses,
  view: FoundView | undefined,
  twins: readonly UseReader[],
): SegmentCall[] {
  const { code, letter } = reader.use;
  const found = accesses.segments.get(code);
  if (!found) return [];
  const { organization, operations, usual } = found;
  // A list goes by the keys of the repetitive category, or else by those of the first.
  const letters = [letter, ...twins.map(({ use }) => use.letter)];
  const givesList = letter === ['R', 'A', 'Z'].find((one) => letters.includes(one));
  // Where no step shows the use, its entries may: only a Reception or a Display brings UN or RA.
  const unexplained =
    (operations.has('UN') && !twins.some(({ received }) => received)) ||
    (operations.has('RA') && !twins.some(({ displayed }) => displayed));
  const stepless = givesList && !reader.received && !reader.displayed && unexplained;
  const limitation = stepless ? 'U' : limitationOf(reader, organization, operations);
  const loads = limitation === 'U' ? undefined : (reader.loads('CHCK') ?? reader.loads('SLCT'));
  return accesses.callLines(code, {
    category: letter === 'A' ? '' : letter,
    reception: stepless ? receptionFor([...operations]) : receptionOf(reader, operations),
    // With no logical access, only the entry RA may show that the Segment is displayed.
    display: reader.displayed || (limitation === 'U' && givesList && operations.has('RA')) ? 'A' : '',
    previous: reader.parent ?? (usual.previous || (view?.name ?? '')),
    limitation,
    givesList,
    withSources: (keys) => sourcedKeys(context, { code, organization, view, loads }, keys),
  });
}
