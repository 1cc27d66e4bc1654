import { literalText, type DataEntry, type FlatStatement } from '../../syntax/cobol/index.js';
import { HOST_VARIANTS, EIB, IO_PCB } from '../../generate/online/platform.js';
import { digits } from '../../generate/emit.js';
import { create, type Entity, type Position } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { isUsers } from '../sql/found.js';
import { operandText } from '../text.js';

export interface Move {
  /** The sending operand as it is written. */
  from: string;
  /** Its name, or the content of its literal. */
  value: string;
  isLiteral: boolean;
  /** The name of one receiving item, without subscripts. */
  to: string;
  at: Position;
}

/** The statements that the generator wrote under some labels. A hand-written one counts only when edits are kept. */
export function generatedStatements(context: RecoveryContext, ...labels: string[]): FlatStatement[] {
  return labels
    .flatMap((label) => context.statements(label))
    .filter(
      ({ first }) => !isUsers(context, first) && (context.keepsEdits || context.owner(first).kind !== 'edit'),
    );
}

/** One move for each receiving item. */
export function movesOf(context: RecoveryContext, statements: readonly FlatStatement[]): Move[] {
  return statements.flatMap(({ verb, operands: [sender, link, ...receivers], first }) => {
    const token = sender?.tokens.at(sender.value === 'ALL' ? -1 : 0);
    if (verb !== 'MOVE' || !sender || !token || link?.value !== 'TO') return [];
    const isLiteral = token.type === 'literal';
    const move = {
      from: operandText(context, sender),
      value: isLiteral ? literalText(token) : token.value,
      isLiteral,
      at: context.at(first),
    };
    return receivers.map(({ value }) => ({ ...move, to: value }));
  });
}

export function movesIn(context: RecoveryContext, ...labels: string[]): Move[] {
  return movesOf(context, generatedStatements(context, ...labels));
}

export function wordsOf(statement: FlatStatement | undefined): string[] {
  return statement?.operands.flatMap(({ tokens }) => tokens.map(({ value }) => value)) ?? [];
}

/** The labels that some statements perform. */
export function performedBy(statements: readonly FlatStatement[]): string[] {
  return statements.flatMap(({ verb, operands }) => (verb === 'PERFORM' ? (operands[0]?.value ?? []) : []));
}

/** The content of an entry's VALUE literal, or ''. */
export function literalOf(entry: DataEntry | undefined): string {
  const token = entry?.tokens.find(({ type }) => type === 'literal');
  return token ? literalText(token).trimEnd() : '';
}

export function variantOf(context: RecoveryContext): string {
  if (context.entry(IO_PCB)) return HOST_VARIANTS.IMS;
  return (context.entry(EIB) ?? context.entry('DFHCOMMAREA')) ? HOST_VARIANTS.CICS : HOST_VARIANTS.plain;
}

/** Adds -G lines of kind G, as the interface note of a component. */
export function addNotes(entity: Entity, texts: readonly string[], at: Position): void {
  for (const text of texts) {
    const notes = entity.general.filter(({ kind }) => kind === 'G');
    if (!notes.some((note) => note.text === text))
      entity.general.push(
        create.generalLine(at, { kind: 'G', type: 'G', number: digits(notes.length + 1, 3), text }),
      );
  }
}

/** How some statements call a component: its external name, or '' when a variable holds it, and the call type. */
export function invocationIn(
  statements: readonly FlatStatement[],
): { externalName: string; callType: string; length: number } | undefined {
  const unquoted = (word = ''): string => (word.startsWith("'") ? word.slice(1, -1) : '');
  for (const [rank, statement] of statements.entries()) {
    const words = wordsOf(statement);
    const after = (word: string): string | undefined => words[words.indexOf(word) + 2];
    if (words.includes('LINK'))
      return {
        externalName: unquoted(after('PROGRAM')),
        callType: 'LINK',
        length: Number(after('LENGTH')) || 0,
      };
    if (statement.verb !== 'CALL') continue;
    const switched = words.includes('CHNG-FUNCTION');
    return {
      externalName: unquoted(switched ? wordsOf(statements[rank - 1])[0] : words[0]),
      callType: switched ? 'CHNG' : 'CALL',
      length: 0,
    };
  }
  return undefined;
}
