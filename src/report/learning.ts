import type { Doubt, LearnedCode, Learning } from '../workflows/learn/types.js';
import { printable, toJson } from './escape.js';

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
const columns = (text: string): string => `${text.includes('-') ? 'columns' : 'column'} ${text}`;

const NAMES_SHOWN = 8;

function some(names: readonly string[]): string {
  const more = names.length > NAMES_SHOWN ? `, and ${names.length - NAMES_SHOWN} more` : '';
  return names.slice(0, NAMES_SHOWN).join(', ') + more;
}

function outline({ layout, records, headerLines, linesNameOwner }: Learning): string[] {
  const { recordLength, lineCode, action } = layout.description;
  const header = headerLines > 0 ? `, below ${counted(headerLines, 'header line')}` : '';
  return [
    `${counted(records, 'record')} of ${recordLength} columns${header}.`,
    `The line code is in ${columns(lineCode)}, and ${action ? `the action in ${columns(action.column)}` : 'there is no action'}.`,
    linesNameOwner ? 'Each line names its owner.' : 'Lines follow their definition.',
  ];
}

function codeLines({ code, record, records, fields, blank, unused, lookalikes }: LearnedCode): string[] {
  const width = Math.max(0, ...fields.map(({ name }) => name.length));
  return [
    '',
    `${code}  ${record}, ${counted(records, 'record')}`,
    ...fields.map(
      ({ name, columns, evidence, undecided }) =>
        `  ${undecided ? '?' : ' '} ${name.padEnd(width)}  ${columns.padEnd(7)}  ${evidence}`,
    ),
    ...(blank.length > 0 ? [`    Not placed: ${blank.join(', ')}.`] : []),
    ...(unused.length > 0 ? [`    Unused columns: ${unused.join(', ')}.`] : []),
    ...lookalikes.map(
      (group) => `    The same in every record, so their order is open but harmless: ${group.join(', ')}.`,
    ),
  ];
}

function doubtLines({ code, fields, message, advice }: Doubt): string[] {
  const subject = code === '' ? '' : `${code}${fields.length > 0 ? ` (${fields.join(', ')})` : ''}: `;
  return [`  ${subject}${message}`, `    ${advice}`];
}

function programLines({
  total,
  regenerated,
  unverified,
  different,
  withoutDesign,
}: Learning['programs']): string[] {
  const listed = (names: string[], what: string): string[] =>
    names.length > 0 ? [`${what}: ${some(names)}.`] : [];
  return [
    ...listed(different, 'Different from their design, as an audit will explain'),
    ...listed(unverified, 'Without drift, but with code that repac cannot verify'),
    ...listed(withoutDesign, 'Not in the export'),
    `${regenerated} of ${counted(total, 'program')} ${regenerated === 1 ? 'regenerates' : 'regenerate'}.`,
  ];
}

/** What was learned of each line code, what is undecided, and how many programs regenerate. */
export function learningText(learning: Learning): string {
  const { codes, doubts, programs } = learning;
  const ignored = codes.filter(({ record }) => record === 'ignored');
  const lines = [
    ...outline(learning),
    ...codes.filter((code) => !ignored.includes(code)).flatMap(codeLines),
    '',
    ...(ignored.length > 0
      ? [
          `Ignored codes: ${ignored.map(({ code, records }) => `${code} (${counted(records, 'record')})`).join(', ')}.`,
          '',
        ]
      : []),
    ...(doubts.length > 0
      ? [
          'Undecided:',
          ...doubts.flatMap(doubtLines),
          '',
          `The layout is a guess: it has ${counted(doubts.length, 'doubt')}.`,
        ]
      : ['The layout fits: nothing that affects the COBOL or a warning is undecided.']),
    ...programLines(programs),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

export function learningJson({ layout, ...rest }: Learning): string {
  return `${toJson({ formatVersion: 1, ...rest, layout: layout.description }, 2)}\n`;
}
