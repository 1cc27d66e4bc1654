import {
  allEntries,
  literalText,
  type DataEntry,
  type FileEntry,
  type Token,
} from '../../syntax/cobol/index.js';
import { SUBSYSTEM } from '../../generate/access/pactables.js';
import { byteLength } from '../../design/data/pictures.js';
import type { RecoveryContext } from '../context.js';
import { nameInBlock, recoveredBlock } from '../sql/blocks.js';
import type { Accessed, FoundStorage, KeyLine } from './types.js';

const LISTS = ['P', 'RN', 'CL'];

function tokensOf({ entries }: Accessed, ...operations: string[]): Token[] {
  const paragraphs =
    operations.length > 0
      ? operations.flatMap((code) => entries.get(code) ?? [])
      : [...entries.values()].flat();
  return paragraphs.flatMap(({ sentences }) => sentences.flatMap(({ tokens }) => tokens));
}

/** The first operand after one of some words. */
function after(tokens: readonly Token[], ...words: string[]): string {
  const at = tokens.findIndex(({ value }) => words.includes(value));
  const skipped = ['IS', 'NOT', '<', '>', '=', '>=', '(', 'LESS', 'GREATER', 'THAN', 'OR', 'EQUAL', 'TO'];
  const token = at < 0 ? undefined : tokens.slice(at + 1).find(({ value }) => !skipped.includes(value));
  return token?.type === 'literal' ? literalText(token).trim() : (token?.value ?? '');
}

const elementOf = (name: string): string => /^(?:\w-)?\w{4}-(.+)$/.exec(name)?.[1] ?? name;

function lengthOf({ picture, usage, children, occurs }: DataEntry): number {
  const own =
    picture || children.length === 0
      ? byteLength(picture, usage)
      : children.reduce((sum, child) => sum + (child.redefines ? 0 : lengthOf(child)), 0);
  return own * Math.max(1, occurs);
}

/** The outermost items of a record that lie within some bytes. */
function itemsWithin(items: readonly DataEntry[], from: number, length: number, start = 0): DataEntry[] {
  let offset = start;
  return items
    .filter(({ redefines }) => !redefines)
    .flatMap((item) => {
      const first = offset;
      offset += lengthOf(item);
      const inside = first >= from && offset <= from + length && item.level >= 10 && item.name !== 'FILLER';
      return inside ? item : itemsWithin(item.children, from, length, first);
    });
}

/** The Data Elements at a place of a Segment's record. The common part stands as a filler in the others. */
function elementsAt(context: RecoveryContext, code: string, offset: number, length: number): string[] {
  const common = context.entry(`${code.slice(0, 2)}00-SUITE`)
    ? context.entry(`${code.slice(0, 2)}00`)
    : undefined;
  return [
    ...new Set(
      [common, context.entry(code)].flatMap((record) => itemsWithin(record?.children ?? [], offset, length)),
    ),
  ].map(({ name }) => elementOf(name));
}

/** The Data Elements of a key: its own, or those that a composed key lies over. */
function keyElements(context: RecoveryContext, code: string, name: string): string[] {
  const key = name.startsWith('K-') ? context.entry(name) : undefined;
  const record = key && context.program.entries.find(({ children }) => children.includes(key));
  if (!key || !record) return name ? [elementOf(name)] : [];
  const [first] = record.children;
  return elementsAt(context, code, first && first !== key ? lengthOf(first) : 0, lengthOf(key));
}

/** Key lines for some Data Elements. A list also gets the members that P saves as control breaks. */
function keyLines(
  context: RecoveryContext,
  code: string,
  elements: readonly string[],
  operation: string,
): KeyLine[] {
  const saved = LISTS.includes(operation)
    ? (context.entry(`C-${code}`)?.children ?? []).map(({ name }) => elementOf(name))
    : [];
  return [...new Set([...elements, ...saved])].map((key) => ({
    key,
    controlBreak: saved.includes(key) ? 'C' : '',
  }));
}

const marked = ([first, ...others]: KeyLine[], more: Partial<KeyLine>): KeyLine[] =>
  first ? [{ ...first, ...more }, ...others] : [];

function selectOf({ program }: RecoveryContext, record: DataEntry | undefined): FileEntry | undefined {
  return program.files.find(
    ({ kind, name, clauses }) => kind === 'SELECT' && name === record?.fileName && clauses.KEY !== undefined,
  );
}

function indexedStorage(context: RecoveryContext, accessed: Accessed): FoundStorage | undefined {
  const { code } = accessed;
  const select = selectOf(context, context.entry(code));
  if (!select) return undefined;
  const { tokens, clauses } = select;
  const alternates = new Map(
    tokens.flatMap((token, index) => {
      if (token.value !== 'ALTERNATE') return [];
      const rest = tokens
        .slice(index + 1)
        .map(({ value }) => value)
        .filter((word) => !['RECORD', 'KEY', 'IS', 'WITH'].includes(word));
      return [[rest[0] ?? '', rest[1] === 'DUPLICATES' ? '3' : '2'] as const];
    }),
  );
  const linesOf = (name: string, operation = ''): KeyLine[] =>
    marked(keyLines(context, code, keyElements(context, code, name), operation), {
      subschema: alternates.get(name) ?? '',
    });
  const primary = clauses.KEY?.[0] ?? '';
  const variable = context.program.files.some(
    (file) => file.name === select.name && file.tokens.some(({ value }) => value === 'VARYING'),
  );
  return {
    organization: 'V',
    fields: {
      externalName: (clauses.ASSIGN?.[0] ?? '').replace(/^(?:\w\w-)?(?:\w-)?|'/g, ''),
      ...(variable && { descriptionType: '2' }),
    },
    primary: linesOf(primary),
    secondary: [...alternates.keys()].map((name) => linesOf(name)),
    keysOf: (operation) => {
      const name = after(tokensOf(accessed, operation), 'KEY');
      return linesOf(alternates.has(name) ? name : primary, operation);
    },
  };
}

function cicsStorage(context: RecoveryContext, accessed: Accessed): FoundStorage | undefined {
  const { code } = accessed;
  const all = tokensOf(accessed);
  if (!all.some(({ embedded, value }) => embedded && value === 'RIDFLD')) return undefined;
  const pathOf = (operation: string): { file: string; elements: string[] } => {
    const tokens = tokensOf(accessed, operation);
    const key = after(tokens, 'RIDFLD');
    const place = tokens.findIndex(({ value }, index) => value === code && tokens[index + 1]?.value === '(');
    const [offset, length] = [2, 4].map((step) => Number(tokens[place + step]?.value));
    const browsed = key === `B-${code}-KEY` && offset && length;
    return {
      file: after(tokens, 'FILE', 'DATASET'),
      elements: browsed ? elementsAt(context, code, offset - 1, length) : keyElements(context, code, key),
    };
  };
  const usual = ['W', 'RU', 'R', 'RA', 'P'].map(pathOf).find(({ elements }) => elements.length > 0) ?? {
    file: after(all, 'FILE', 'DATASET'),
    elements: [],
  };
  const variable = !code.endsWith('00') && after(all, 'INTO') === `${code.slice(0, 2)}00`;
  return {
    organization: 'V',
    fields: { externalName: usual.file, ...(variable && { descriptionType: '2' }) },
    primary: keyLines(context, code, usual.elements, ''),
    keysOf: (operation) => {
      const { file, elements } = pathOf(operation);
      const known =
        elements.length > 0 &&
        elements.every(
          (element) =>
            context.entry(`${code}-${element}`) ?? context.entry(`${code.slice(0, 2)}00-${element}`),
        );
      const other = known && (file !== usual.file || elements[0] !== usual.elements[0]);
      return marked(
        keyLines(context, code, other ? elements : usual.elements, operation),
        other ? { subschema: '2', externalName: file } : {},
      );
    },
  };
}

/** The Data Element of the first field of a Segment that its accesses move. */
function movedKey(accessed: Accessed): string[] {
  const tokens = tokensOf(accessed, 'R', 'RA', 'RU', 'P');
  const field = tokens.find(
    ({ value }, index) => tokens[index - 1]?.value === 'MOVE' && value.startsWith(`${accessed.code}-`),
  );
  return field ? [elementOf(field.value)] : [];
}

function valueOf(entry: DataEntry | undefined): string {
  const token = entry?.tokens.find(({ type }) => type === 'literal');
  return token ? literalText(token).trim() : '';
}

function dl1Storage(context: RecoveryContext, accessed: Accessed): FoundStorage | undefined {
  const { code } = accessed;
  const words = tokensOf(accessed, 'R', ...accessed.entries.keys()).map(({ value }) => value);
  const call = words.indexOf("'CBLTDLI'");
  if (call < 0) return undefined;
  const externalName = (words[call + 3] ?? '').replace(/^(?:PCB|S)-/, '');
  const parent = words.slice(call + 5, words.indexOf('.', call)).at(-2);
  const [name, field] = (context.entry(`S-${code}-SSA`)?.children ?? []).map(valueOf);
  const [key = ''] = movedKey(accessed);
  const segment = context.builder.segment(code);
  const segmentName = name?.replace(/ *\($/, '');
  if (segment && segmentName && segmentName !== code)
    nameInBlock(recoveredBlock(context, externalName, segment.at, 'PC'), code, segmentName, segment.at);
  const line = segment?.lines.find(({ element }) => element === key);
  if (line && field && field !== key) line.column = field;
  return {
    organization: 'D',
    fields: { externalName },
    previous: /^S-(\w{4})-SSA$/.exec(parent ?? '')?.[1] ?? '',
    keysOf: (operation) => keyLines(context, code, key ? [key] : [], operation),
  };
}

/** The repository code of a Pactables Segment is the name of its table. */
export function tableCodeOf(context: RecoveryContext, code: string): string {
  const table = valueOf(context.entry(`G-${code}-NUTAB`));
  return table.length === 4 ? table : code;
}

function pactablesStorage(context: RecoveryContext, accessed: Accessed): FoundStorage | undefined {
  const { code } = accessed;
  const parameters = context.entry(`G-${code}`) ?? context.entry(`G-${code}-TABFO`);
  if (!parameters) return undefined;
  const value = (name: string): string =>
    valueOf(allEntries([parameters]).find((entry) => entry.name === `G-${code}-${name}`));
  const program = after(tokensOf(accessed), 'CALL', 'PROGRAM');
  const table = tableCodeOf(context, code);
  return {
    organization: 'G',
    fields: {
      externalName: value('TRANID'),
      subschema: value('NUSSC'),
      repositorySegment: table === code ? '' : table,
    },
    options: program && program !== 'PACTABLE' ? [`PACTABLE=${program}`] : [],
    keysOf: (operation) =>
      keyLines(
        context,
        code,
        movedKey(accessed).filter((key) => key !== SUBSYSTEM),
        operation,
      ),
  };
}

/** The storage of a Segment that is not an SQL one. */
export function storageOf(context: RecoveryContext, accessed: Accessed): FoundStorage | undefined {
  return (
    indexedStorage(context, accessed) ??
    cicsStorage(context, accessed) ??
    dl1Storage(context, accessed) ??
    pactablesStorage(context, accessed)
  );
}
