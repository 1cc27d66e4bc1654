/** What the entries of function 80 say of a Segment that is stored outside SQL. */
import { textOf, type Expression, type FileEntry, type Statement } from '../../syntax/cobol/index.js';
import {
  DLI_PROGRAM,
  PCB_PREFIX,
  SCHEDULING,
  SUBSYSTEM,
  TABLE_FIELDS,
  bookmarkKey,
  searchArgument,
  searchKey,
  tableArea,
  tableField,
  tableProgram,
} from '../../generate/names/access.js';
import { elementOfName } from '../../design/data/selection.js';
import type { RecoveryContext } from '../context.js';
import { nameInBlock, recoveredBlock } from '../sql/blocks.js';
import { elementsAt, keyElements, keyLines, marked } from './keys.js';
import {
  argumentOf,
  initialText,
  itemName,
  ofKind,
  phraseOf,
  sentTo,
  statementsUnder,
  textIn,
} from './statements.js';
import type { Accessed, FoundStorage, KeyLine } from './types.js';

/** The statements of some entries of a Segment, or of all. */
function statementsOf({ entries }: Accessed, ...operations: string[]): Statement[] {
  const codes = operations.length > 0 ? operations : [...entries.keys()];
  return statementsUnder(codes.flatMap((code) => entries.get(code) ?? []));
}

/** The width of an external name. */
const NAME_LENGTH = 8;

/** The name that SELECT assigns, then the blocking that GCOS8 puts in the external name. */
function externalNameOf(select: FileEntry, description: FileEntry | undefined): string {
  const [assigned] = phraseOf(select, 'ASSIGN')?.operands ?? [];
  const written = assigned ? textIn(assigned) || textOf(assigned) : '';
  // A longer name has the device before it, as in UT-S-CUSTOMER.
  const name =
    written.length > NAME_LENGTH || written.includes('-S-')
      ? written.slice(written.lastIndexOf('-') + 1)
      : written;
  const [size, unit] = phraseOf(description, 'BLOCK')?.operands.map(textOf) ?? [];
  const fits = size?.length === (unit ? 3 : 4) && name.length + size.length <= NAME_LENGTH;
  return fits ? name.padEnd(NAME_LENGTH - size.length) + size : name;
}

function indexedStorage(context: RecoveryContext, accessed: Accessed): FoundStorage | undefined {
  const { code } = accessed;
  const entries = context.program.files.filter(({ name }) => name === context.entry(code)?.fileName);
  const [select, description] = ['SELECT', 'FD'].map((kind) => entries.find((entry) => entry.kind === kind));
  const primary = itemName(phraseOf(select, 'KEY')?.operands[0]);
  if (!select || !primary) return undefined;
  const alternates = new Map(
    select.phrases
      .filter(({ keyword }) => keyword === 'ALTERNATE')
      .map(({ operands }) => [
        itemName(operands[0]),
        operands.map(textOf).includes('DUPLICATES') ? '3' : '2',
      ]),
  );
  const linesOf = (name: string, operation = ''): KeyLine[] =>
    marked(keyLines(context, code, keyElements(context, code, name), operation), {
      subschema: alternates.get(name) ?? '',
    });
  const variable = phraseOf(description, 'RECORD')?.operands.some(
    (operand) => operand.kind === 'phrase' && operand.keyword === 'VARYING',
  );
  return {
    organization: 'V',
    fields: { externalName: externalNameOf(select, description), ...(variable && { descriptionType: '2' }) },
    primary: linesOf(primary),
    secondary: [...alternates.keys()].map((name) => linesOf(name)),
    keysOf: (operation) => {
      const key = statementsOf(accessed, operation)
        .flatMap((statement) =>
          statement.kind === 'read' || statement.kind === 'start' ? statement.phrases : [],
        )
        .find(({ keyword }) => keyword.startsWith('KEY'));
      const name = itemName(key?.operands[0]);
      return linesOf(alternates.has(name) ? name : primary, operation);
    },
  };
}

const numberOf = (operand: Expression | undefined): number =>
  operand?.kind === 'literal' ? Number(operand.value) : 0;

function cicsStorage(context: RecoveryContext, accessed: Accessed): FoundStorage | undefined {
  const { code } = accessed;
  const all = ofKind(statementsOf(accessed), 'cics');
  if (!argumentOf(all, 'RIDFLD')) return undefined;
  const start = elementOfName(itemName(argumentOf(all, 'RIDFLD')));
  const pathIn = (statements: readonly Statement[]): { file: string; elements: string[] } => {
    const commands = ofKind(statements, 'cics');
    const [key, file] = [itemName(argumentOf(commands, 'RIDFLD')), argumentOf(commands, 'FILE', 'DATASET')];
    // A browse starts from a copy of the key's bytes.
    const [copied] = key === bookmarkKey(code) ? sentTo(statements, key) : [];
    const bytes = copied?.kind === 'reference' ? copied.slice : undefined;
    return {
      file: textIn(file) || itemName(file),
      elements: bytes
        ? elementsAt(context, code, numberOf(bytes.start) - 1, numberOf(bytes.length), start)
        : keyElements(context, code, key),
    };
  };
  const pathOf = (operation: string): ReturnType<typeof pathIn> => pathIn(statementsOf(accessed, operation));
  const usual = ['W', 'RU', 'R', 'RA', 'P'].map(pathOf).find(({ elements }) => elements.length > 0) ?? {
    file: pathIn(all).file,
    elements: [],
  };
  const common = `${code.slice(0, 2)}00`;
  const variable = code !== common && itemName(argumentOf(all, 'INTO')) === common;
  return {
    organization: 'V',
    fields: { externalName: usual.file, ...(variable && { descriptionType: '2' }) },
    primary: keyLines(context, code, usual.elements, ''),
    keysOf: (operation) => {
      const { file, elements } = pathOf(operation);
      const known =
        elements.length > 0 &&
        elements.every(
          (element) => context.entry(`${code}-${element}`) ?? context.entry(`${common}-${element}`),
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
  const field = ofKind(statementsOf(accessed, 'R', 'RA', 'RU', 'P'), 'move')
    .map(({ source }) => itemName(source))
    .find((name) => name.startsWith(`${accessed.code}-`));
  return field ? [elementOfName(field)] : [];
}

/** The PCB of a DL/1 Segment. A command under HLPI gives only its number. */
function pcbOf(statements: readonly Statement[]): { name: string; numbered: boolean } | undefined {
  const number = argumentOf(ofKind(statements, 'dli'), 'PCB');
  if (number) return { name: `PCB${textOf(number)}`, numbered: true };
  const call = ofKind(statements, 'call').find(({ program }) => textIn(program) === DLI_PROGRAM);
  const name = itemName(call?.arguments[1]?.value);
  const prefix = [PCB_PREFIX, 'S-'].find((start) => name.startsWith(start)) ?? '';
  return call && { name: name.slice(prefix.length), numbered: false };
}

function dl1Storage(context: RecoveryContext, accessed: Accessed): FoundStorage | undefined {
  const { code } = accessed;
  const statements = statementsOf(accessed, 'R', ...accessed.entries.keys());
  const pcb = pcbOf(statements);
  if (!pcb) return undefined;
  // A read loads the keys of the parents from the root down.
  const parents = ofKind(statementsOf(accessed, 'R'), 'move').flatMap(({ source, targets }) => {
    const parent = itemName(source).slice(0, 4);
    return parent !== code && targets[0]?.name === searchKey('S', parent) ? parent : [];
  });
  const [name = '', field] = (context.entry(searchArgument('S', code))?.children ?? []).map(initialText);
  const [key = ''] = movedKey(accessed);
  const segment = context.builder.segment(code);
  const segmentName = name.slice(0, NAME_LENGTH).trim();
  if (segment && segmentName && segmentName !== code)
    nameInBlock(recoveredBlock(context, pcb.name, segment.at, 'PC'), code, segmentName, segment.at);
  const line = segment?.lines.find(({ element }) => element === key);
  if (line && field && field !== key) line.column = field;
  const givenPcbs =
    context.program.tokens.some(({ embedded, value }) => embedded && value === 'CICS') &&
    !context.entry(SCHEDULING.psb);
  return {
    organization: 'D',
    fields: { externalName: pcb.name },
    previous: parents.at(-1) ?? '',
    options: pcb.numbered ? ['HLPI=YES'] : [],
    screenOptions: givenPcbs ? ['PSBINIT=YES'] : [],
    keysOf: (operation) => keyLines(context, code, key ? [key] : [], operation),
  };
}

/** The repository code of a Pactables Segment is the name of its table. */
export function tableCodeOf(context: RecoveryContext, code: string): string {
  const table = initialText(context.entry(tableField(code, TABLE_FIELDS.table)));
  return table.length === 4 ? table : code;
}

function pactablesStorage(context: RecoveryContext, accessed: Accessed): FoundStorage | undefined {
  const { code } = accessed;
  if (!context.entry(tableArea(code)) && !context.entry(tableField(code, 'TABFO'))) return undefined;
  const value = (field: string): string => initialText(context.entry(tableField(code, field)));
  const statements = statementsOf(accessed);
  const called = ofKind(statements, 'call')[0]?.program ?? argumentOf(ofKind(statements, 'cics'), 'PROGRAM');
  const variable = context.entry(tableProgram(code));
  const program = initialText(variable) || textIn(called);
  const table = tableCodeOf(context, code);
  const key = movedKey(accessed).filter((element) => element !== SUBSYSTEM);
  return {
    organization: 'G',
    fields: {
      externalName: value(TABLE_FIELDS.transaction),
      subschema: value(TABLE_FIELDS.subschema),
      repositorySegment: table === code ? '' : table,
    },
    options: [
      ...(program && program !== 'PACTABLE' ? [`PACTABLE=${program}`] : []),
      ...(variable ? ['DYNAM=YES'] : []),
    ],
    keysOf: (operation) => keyLines(context, code, key, operation),
  };
}

export function storageOf(context: RecoveryContext, accessed: Accessed): FoundStorage | undefined {
  return (
    indexedStorage(context, accessed) ??
    cicsStorage(context, accessed) ??
    dl1Storage(context, accessed) ??
    pactablesStorage(context, accessed)
  );
}
