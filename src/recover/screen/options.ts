import type { Component } from '../../design/model/index.js';
import { findOption, type OptionName } from '../../design/options/options-table.js';
import { blockLabel } from '../../generate/names/index.js';
import {
  CATEGORY,
  COMMON_AREA,
  FUNCTION_KEY_TABLE,
  HEADER_FIELDS,
  LOOPS,
  OPTION_FIELDS,
  PRESENTATIONS,
  PROTECTIONS,
  SAVED_MESSAGE,
  SWAP_FIELD,
  commonField,
  labelOf,
  messageName,
  positionName,
  screenName,
} from '../../generate/names/screen.js';
import { REFERENCE_LIST } from '../../generate/screen/parts.js';
import { allEntries, type DataEntry } from '../../syntax/cobol/index.js';
import { RecoveryContext } from '../context.js';
import { generatedEntry, hostOf, sizeOf } from '../online/declarations.js';
import { conditionsOf, generatedStatements, movesIn } from '../online/statements.js';

type Shown = Partial<Record<OptionName, unknown>>;

/** Under IMS, NOATTR takes the attribute bytes off the protected fields of the message, and LOGMES off all. */
function imsFraming(context: RecoveryContext, screen: Component): Shown {
  const message = allEntries(context.entry(messageName(screenName(screen)))?.children ?? []);
  const isPosition = (entry: DataEntry | undefined): boolean =>
    positionName.read(entry?.name ?? '') !== undefined;
  const bare = message.flatMap((entry, rank) => {
    const before = message[rank - 1];
    return isPosition(entry) ? !before?.picture || isPosition(before) : [];
  });
  const typed = screen.fields.some(({ nature }) => nature !== 'P' && nature !== 'L');
  return typed && bare.every(Boolean) ? { LOGMES: true } : { NOATTR: bare.some(Boolean) };
}

function platformFlags(context: RecoveryContext, screen: Component): Shown {
  const field = (name: string): string => commonField(screenName(screen), name);
  const sets = (name: string, ...labels: string[]): boolean =>
    movesIn(context, ...labels).some(({ to }) => to === field(name));
  switch (hostOf(context)) {
    case 'CICS': {
      const logical = context.entry(field(OPTION_FIELDS.LOGMES));
      return {
        DFHAID: context.entry(FUNCTION_KEY_TABLE)?.value === '',
        LOGMES: logical,
        MONIT: !logical && sets(HEADER_FIELDS.operation, labelOf('leaving'), labelOf('transfer')),
        TS: generatedEntry(context, COMMON_AREA),
      };
    }
    case 'IMS':
      return {
        ...imsFraming(context, screen),
        MONITOFF: sets(HEADER_FIELDS.transaction, labelOf('sending')),
        SWAP: context
          .entry(messageName(screenName(screen)))
          ?.children.some(({ name }) => name === SWAP_FIELD),
      };
    default:
      return {};
  }
}

/** The options without a value that the code of a Screen shows. The Screen has its fields. */
export function flagsShown(context: RecoveryContext, screen: Component): string[] {
  const deleted = !context.keepsEdits && context.doubts.has('gap');
  const [received = 0, displayed = 0] = [LOOPS.reception, LOOPS.display].map(
    ({ next }) => movesIn(context, blockLabel(next)).filter(({ to }) => to === CATEGORY).length,
  );
  const shown: Shown = {
    NOOCF: !context.paragraph(labelOf('firstRun')) && !deleted,
    REFER: context.entry(REFERENCE_LIST),
    ATTRIB: generatedEntry(context, PRESENTATIONS),
    CSSA: context.entry(commonField(screenName(screen), OPTION_FIELDS.CSSA)),
    DYNPRT: generatedEntry(context, PROTECTIONS),
    F10: received > 0 && received < displayed,
    OFF: generatedEntry(context, SAVED_MESSAGE),
    ZNUM:
      conditionsOf(generatedStatements(context, labelOf('fieldsToSend'), labelOf('rowToSend'))).length > 0,
    ...platformFlags(context, screen),
  };
  return Object.entries(shown).flatMap(([name, found]) => (found ? name : []));
}

/** The options that give a TUI client its backup areas. OFF brings that of the message, with its default length. */
export function backupLengths(context: RecoveryContext, screen: Component): string[] {
  return (['LTHSCREEN', 'LTHREPET', 'LTHENATT'] as const).flatMap((option) => {
    const length = sizeOf(context.entry(commonField(screenName(screen), OPTION_FIELDS[option])));
    const implied =
      option === 'LTHSCREEN' &&
      generatedEntry(context, SAVED_MESSAGE) &&
      String(length) === findOption(option)?.default;
    return length > 0 && !implied ? `${option}=${length}` : [];
  });
}
