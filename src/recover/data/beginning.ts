import { DELETION, FD_SECTION, SELECT_SECTION, digits } from '../../generate/parts.js';
import { isComment, tokenize, type Token } from '../../syntax/cobol/index.js';
import { create, groupBy, type CodeEntity } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { nextCode } from '../numbers.js';
import { SKELETON, isUnkeyed } from '../tags.js';
import { codeOf, wordAt } from '../text.js';
import { VOCABULARY_LIST } from '../../generate/names/index.js';

/** The word that starts each paragraph, and its -B section and paragraph. */
const HEADERS = new Map([
  ['ID DIVISION', '  01'],
  ['IDENTIFICATION DIVISION', '  01'],
  ['PROGRAM-ID', '  10'],
  ['ENVIRONMENT DIVISION', '  40'],
  ['CONFIGURATION SECTION', '00  '],
  ['SOURCE-COMPUTER', '0000'],
  ['OBJECT-COMPUTER', '0010'],
  ['SPECIAL-NAMES', '0020'],
  ['INPUT-OUTPUT SECTION', '01  '],
  ['I-O-CONTROL', '0100'],
  ['DATA DIVISION', '60  '],
  ['FILE SECTION', '99  '],
]);

/** These give no token, and some profiles write them as comments. */
const COMMENT_ENTRIES = new Map([
  ['AUTHOR', '  20'],
  ['DATE-COMPILED', '  30'],
]);

/** The paragraphs that only describe the program, and those that name the computer. */
const DESCRIPTIVE = ['  01', '  20', '  30'];
const COMPUTERS = ['0000', '0010'];

/** The -B identifier of each line before WORKING-STORAGE; '' for the records of a -CD file and for what precedes the program. */
function identifiers(
  lines: readonly { text: string }[],
  tokens: readonly Token[],
  files: ReadonlySet<string>,
): string[] {
  const keys: string[] = [];
  const foreign = new Map<string, string>();
  const fileKey = (name: string): string => {
    const code = name.slice(0, 2);
    if (files.has(code) && VOCABULARY_LIST.some(({ file }) => name === `${code}-${file}`)) return code;
    if (!foreign.has(name))
      foreign.set(name, nextCode([...foreign.values()].at(-1) ?? 'Y9', (other) => !files.has(other)) ?? 'ZZ');
    return foreign.get(name) as string;
  };
  let key = '';
  for (let index = 0, rank = 0; index < lines.length; index++) {
    while ((tokens[rank]?.first ?? index) < index) rank++;
    const token = tokens[rank];
    const opens = token?.first === index && !token.embedded;
    const [word = '', second = '', third = ''] = opens
      ? tokens.slice(rank, rank + 3).map(({ value }) => value)
      : [];
    if (word === 'WORKING-STORAGE' || word === 'PROCEDURE') break;
    if (word === 'SELECT') key = SELECT_SECTION + fileKey(second === 'OPTIONAL' ? third : second);
    else if (word === 'FD' || word === 'SD') key = FD_SECTION + fileKey(second);
    else if (key.startsWith(FD_SECTION) && files.has(key.slice(2)) && Number(word) === 1) key = '';
    else if (opens) key = HEADERS.get(word) ?? HEADERS.get(`${word} ${second}`) ?? key;
    else if (key.startsWith('  ')) key = COMMENT_ENTRIES.get(wordAt(lines[index]?.text ?? '').word) ?? key;
    keys.push(key);
  }
  return keys;
}

/**
 * Finds the -B lines: the paragraphs before WORKING-STORAGE that the user wrote or commented. `generated` is what
 * the skeleton gives without them, and `files` holds the codes of the files that it describes.
 */
export function recoverBeginning(
  context: RecoveryContext,
  entity: CodeEntity,
  generated: readonly { text: string }[],
  files: ReadonlySet<string>,
): void {
  const byKey = (keys: string[]): Map<string, number[]> => groupBy(keys.keys(), (index) => keys[index] ?? '');
  const expected = byKey(identifiers(generated, tokenize(generated), files));
  const found = byKey(identifiers(context.lines, context.program.tokens, files));
  const add = (key: string, index: number, text: string, number: string): void => {
    const owner = context.owner(index);
    const line = create.beginningLine(context.at(index), {
      section: key.slice(0, 2).trim(),
      paragraph: key.slice(2).trim(),
      number,
      text,
    });
    context
      .holderOf(entity, owner.kind === 'macro' && context.style === 'rpp' ? owner.macro : undefined, line.at)
      .beginning.push(line);
  };
  for (const [key, all] of found) {
    if (key === '') continue;
    const lines = all.filter((index) => context.text(index) !== '');
    const standard = codeOf((expected.get(key) ?? []).map((index) => generated[index] ?? { text: '' }));
    const chosen = userLines(context, key, lines, standard);
    const tagged = chosen.map((index) => /^D(\d{3})$/.exec(context.lines[index]?.tag ?? '')?.[1]);
    const ordered = tagged.every((number, rank) => number !== undefined && number > (tagged[rank - 1] ?? ''));
    chosen.forEach((index, rank) =>
      add(
        key,
        index,
        context.text(index),
        (ordered && tagged[rank]) || digits((rank + 1) * (chosen.length < 100 ? 10 : 1), 3),
      ),
    );
  }
  for (const key of expected.keys()) {
    if (key && !found.has(key) && context.keepsEdits && COMPUTERS.includes(key)) add(key, 0, DELETION, '010');
  }
}

/** The lines of a paragraph that go into the design: all of them when the user replaced it, else the user's comments. */
function userLines(context: RecoveryContext, key: string, lines: number[], standard: string): number[] {
  const [head = 0] = lines;
  const isHeadComment = (index: number): boolean => index === head && DESCRIPTIVE.includes(key);
  const own = lines.filter((index) => context.owner(index) !== SKELETON && !isHeadComment(index));
  const comments = own.filter(
    (index) => isComment(context.text(index)) && (context.keepsEdits || context.owner(index).kind !== 'edit'),
  );
  const code = own.filter((index) => !isComment(context.text(index)));
  if (key === '  01') return comments;
  const whole = key === '0020' && context.owner(head) === SKELETON ? lines.slice(1) : lines;
  if (code.some((index) => !isUnkeyed(context.owner(index)))) return whole;
  if (DESCRIPTIVE.includes(key)) return comments;
  const observed = codeOf(lines.map((index) => ({ text: context.text(index) })));
  if (observed === standard) return comments;
  if (COMPUTERS.includes(key) && observed.split(' ').length === 4) return lines;
  const edits = code.filter((index) => context.owner(index).kind === 'edit');
  return code.length > 0 && edits.map((index) => context.admitsEdit(index)).every(Boolean) ? whole : comments;
}
