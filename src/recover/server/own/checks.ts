/** What the data checks of a View say of its fields: type U, presence, allowed values and dates. */
import {
  referencesIn,
  statementsIn,
  textOf,
  type Statement,
  type StatementOf,
} from '../../../syntax/cobol/index.js';
import { inHand, presenceFlag } from '../../../generate/names/server-area.js';
import {
  DATE_CHECK,
  ERROR_CODE,
  ERROR_NAME,
  categoryWord,
  stepLabel,
} from '../../../generate/names/server.js';
import { BROKEN_DATE_FORMATS, dateParts, digits } from '../../../generate/parts.js';
import { PROFILE_CHOICES, create, type SegmentLine } from '../../../design/model/index.js';
import { CATEGORY_LETTERS } from '../../../design/components/views.js';
import { DATE_PICTURES } from '../../../design/data/pictures.js';
import { ofKind, sentTo, textIn } from '../../access/statements.js';
import type { RecoveryContext } from '../../context.js';
import { valuesTested } from '../../online/values.js';
import type { CodeMap } from './blocks.js';
import type { FoundView } from './views.js';

/** A Segment that the View calls and requires. It shows by its code, in the error that its absence raises. */
export interface RequiredSegment {
  code: string;
  members: SegmentLine[];
}

export interface FoundChecks {
  /** The fields that have a check of their own. */
  checked: Set<SegmentLine>;
  required: RequiredSegment[];
}

const errorIn = (body: readonly Statement[]): string => textIn(sentTo(body, ERROR_CODE)[0]);

/** The parts of a date, in the letters of `dateParts`, from the moves that take it apart. */
function partsMoved(body: readonly Statement[]): string {
  const letters: Record<string, string> = {
    [DATE_CHECK.year]: 'C',
    [DATE_CHECK.month]: 'M',
    [DATE_CHECK.day]: 'D',
  };
  let parts = '';
  let next = 1;
  for (const { source, targets } of ofKind(body, 'move')) {
    const [target] = targets;
    const letter = target?.slice ? 'Y' : letters[target?.name ?? ''];
    if (!letter || source.kind !== 'reference' || !source.slice) continue;
    const start = Number(textOf(source.slice.start));
    parts += (start > next ? '/' : '') + letter;
    next = start + (letter === 'C' ? 4 : 2);
  }
  return parts;
}

const formatOf = ({ builder }: RecoveryContext, line: SegmentLine): string =>
  line.format || (builder.element(line.element)?.internalFormat ?? '');

/** The line takes the date code, and the Data Element keeps the picture, which is all that other programs show. */
function markDate(context: RecoveryContext, line: SegmentLine, parts: string): void {
  for (const dateOrder of [context.profile.dateOrder, ...PROFILE_CHOICES.dateOrder]) {
    const format = BROKEN_DATE_FORMATS.find(
      (code) => dateParts(code, { ...context.profile, dateOrder }) === parts,
    );
    if (!format) continue;
    context.profile.dateOrder = dateOrder;
    if (formatOf(context, line) === DATE_PICTURES[format]) Object.assign(line, { format, usage: 'D' });
    return;
  }
}

/** The WHENs ask for absence, for the class and for the values, and OTHER takes what is left. */
function readField(
  context: RecoveryContext,
  line: SegmentLine,
  item: string,
  { branches }: StatementOf<'evaluate'>,
): void {
  const [absent, ...others] = branches;
  if (absent && errorIn(absent.body) === '2') line.presence = 'O';
  for (const {
    objects: [object],
    body,
    first,
  } of others) {
    if (!object && errorIn(body) === '3') line.presence = 'I';
    else if (!object) markDate(context, line, partsMoved(body));
    const values = object && object.kind !== 'range' && !errorIn(body) ? valuesTested(object, item) : [];
    const known = context.builder.element(line.element)?.values;
    if (known?.length === 0)
      known.push(
        ...values.map((value, rank) =>
          create.valueLine(context.at(first), { number: digits(rank + 1, 3), value }),
        ),
      );
  }
}

export function readChecks(
  context: RecoveryContext,
  map: CodeMap,
  { name, segment }: FoundView,
): FoundChecks {
  const found: FoundChecks = { checked: new Set(), required: [] };
  const byFlag = new Map(
    segment.lines.flatMap((line) =>
      [presenceFlag(name, line.element)].flatMap(
        (flag) =>
          [
            [flag, line],
            [inHand(flag), line],
          ] as const,
      ),
    ),
  );
  const flagged = (node: object): SegmentLine[] =>
    referencesIn(node).flatMap((reference) => byFlag.get(reference.name) ?? []);
  const statements = CATEGORY_LETTERS.flatMap((letter) =>
    map.ownStatements(stepLabel(name, 'CHKD', categoryWord(letter), 'SRVL')),
  );
  for (const statement of statements) {
    const [check] = ofKind(statementsIn([statement]), 'evaluate');
    const [line] = flagged(check?.branches[0]?.objects ?? []);
    if (check && line) {
      found.checked.add(line);
      // A deletion checks the identifiers alone, so only their check has no IF around it.
      if (statement.kind !== 'if') line.key = 'U';
      readField(context, line, inHand(`${name}-${line.element}`), check);
    } else if (statement.kind === 'if' && errorIn(statement.then) === '2') {
      const code = textIn(sentTo(statement.then, ERROR_NAME)[0]);
      const group = segment.lines.find(({ element, groupSize }) => element === code && groupSize > 0);
      if (group) group.presence = 'O';
      else found.required.push({ code, members: flagged(statement.condition) });
    }
  }
  return found;
}

/**
 * A Server has the routine that checks dates as soon as a View has a date. When no check performs it, the date is a
 * field whose check would not show it: one that has values, is forbidden, or is not checked at all.
 */
export function markSilentDate(
  context: RecoveryContext,
  views: readonly FoundView[],
  checked: ReadonlySet<SegmentLine>,
  hidden: boolean,
): void {
  const lines = views.flatMap(({ segment }) => segment.lines);
  if (
    !context.entry(DATE_CHECK.record) ||
    lines.some((line) => BROKEN_DATE_FORMATS.includes(formatOf(context, line)))
  )
    return;
  const isSilent = (line: SegmentLine): boolean =>
    line.presence === 'I' ||
    (context.builder.element(line.element)?.values.length ?? 0) > 0 ||
    line.key === 'E' ||
    line.redefines !== '';
  for (const line of [...lines.filter(isSilent), ...lines.filter((one) => hidden && !checked.has(one))]) {
    const format = BROKEN_DATE_FORMATS.find((code) => DATE_PICTURES[code] === formatOf(context, line));
    if (format) return void Object.assign(line, { format, usage: 'D' });
  }
}
