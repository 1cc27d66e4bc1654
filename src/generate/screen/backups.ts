import { groupBy, sortedBy } from '../../design/model/index.js';
import { cannotGenerate, standard } from '../emit.js';
import { searchArgument } from '../names/access.js';
import { ATTRIBUTE_TABLE, OPTION_FIELDS, SAVED_MESSAGE, commonField, messageName } from '../names/screen.js';
import type { Code } from '../online/functions.js';
import { bytes } from '../server/area.js';
import type { GeneratedLine } from '../types.js';
import { attributeTableLength } from './attributes.js';
import { wordsIn } from './mentions.js';
import { messageLayout } from './message-layout.js';
import { isOn, type ScreenPlan } from './plan.js';

/** Something that an option makes the Screen keep in the common area between two exchanges. */
interface Backup {
  option: 'CSSA' | 'LTHSCREEN' | 'LTHREPET' | 'LTHENATT';
  /** The length of its field, which is the same in all the Screens of a Dialog, and how much of it is filled. */
  room: number;
  needed: number;
  save: string[];
  restore: string[];
}

const SEARCH_ARGUMENT_ROOM = 700;
/** A search argument holds two names, an operator and two parentheses besides its key. */
const SEARCH_ARGUMENT_FRAME = 20;

/** Under CSSA, the last search argument of each DL/1 Segment. */
function searchArguments(plan: ScreenPlan, field: string): Backup {
  const backup: Backup = { option: 'CSSA', room: SEARCH_ARGUMENT_ROOM, needed: 0, save: [], restore: [] };
  const described = new Set(plan.accesses.storage.flatMap(({ text }) => wordsIn(text)));
  for (const [code, [{ keys }]] of sortedBy([...groupBy(plan.uses, (use) => use.code)], ([name]) => name)) {
    const argument = searchArgument('S', code);
    if (!described.has(argument)) continue;
    const key = plan.accesses.fields(code).find(({ element }) => element === keys[0]?.key);
    const length = SEARCH_ARGUMENT_FRAME + (key?.item.length ?? 0);
    const slot = `${field} (${backup.needed + 1}:${length})`;
    backup.save.push(`MOVE ${argument} TO ${slot}.`);
    backup.restore.push(`MOVE ${slot} TO ${argument}.`);
    backup.needed += length;
  }
  return backup;
}

function backupsOf(plan: ScreenPlan): Backup[] {
  const { options } = plan.generation;
  const field = (option: Backup['option']): string => commonField(plan.name, OPTION_FIELDS[option]);
  const kept = (option: Backup['option'], needed: number, from: string, to?: string | false): Backup => ({
    option,
    room: options.number(option),
    needed,
    save: needed > 0 ? [`MOVE ${from} TO ${field(option)}.`] : [],
    restore: to ? [`MOVE ${field(option)} TO ${to}.`] : [],
  });
  const { length, rowsOffset, rowsLength } = messageLayout(plan);
  const [message, completes] = [messageName(plan.name), isOn(plan, 'OFF')];
  return [
    isOn(plan, 'CSSA') && searchArguments(plan, field('CSSA')),
    (completes || options.get('LTHSCREEN')) && kept('LTHSCREEN', length, message, completes && SAVED_MESSAGE),
    options.get('LTHREPET') && kept('LTHREPET', rowsLength, `${message} (${rowsOffset + 1}:${rowsLength})`),
    options.get('LTHENATT') && kept('LTHENATT', attributeTableLength(plan), ATTRIBUTE_TABLE, ATTRIBUTE_TABLE),
  ].flatMap((backup) => backup || []);
}

/** The level-02 entries that the options add to the common area. */
export function describeBackups(plan: ScreenPlan): GeneratedLine[] {
  const { generation } = plan;
  const { options, entity } = generation;
  return backupsOf(plan).flatMap(({ option, room, needed }) => {
    const name = commonField(plan.name, OPTION_FIELDS[option]);
    const at = options.at(option) ?? options.at('OFF') ?? entity.at;
    const remedy = options.get(option) && option !== 'CSSA' ? ` Raise ${option}.` : '';
    if (needed > room)
      cannotGenerate(
        generation,
        at,
        option,
        `${name} has ${room} bytes, and ${entity.code} needs ${needed}.${remedy}`,
      );
    return standard(generation, { at })(bytes(2, name, room));
  });
}

export const saveBackups = (plan: ScreenPlan): Code => backupsOf(plan).map(({ save }) => save);
export const restoreBackups = (plan: ScreenPlan): Code => backupsOf(plan).map(({ restore }) => restore);
