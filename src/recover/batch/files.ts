import { ACCESS_MODES, UNIT_PREFIXES, usualUnit } from '../../generate/parts.js';
import { referencesIn, type FileEntry, type Statement } from '../../syntax/cobol/index.js';
import { create, type DataStructureCall, type Segment } from '../../design/model/index.js';
import type { Selection } from '../../design/data/selection.js';
import type { RecoveryContext } from '../context.js';
import { findDescriptions, recoverDescription } from '../data/segments.js';
import { recoverReports } from './reports.js';
import { nameOf } from '../text.js';
import {
  IN_HAND,
  VSAM_STATUS,
  areaName,
  endOfFileFlag,
  fileName,
  functionLabel,
  keyArea,
  keyItem,
  lastRecordFlags,
  matchFlags,
  printArea,
  segmentOfItem,
  tableArea,
  vocabulary,
} from '../../generate/names/index.js';

const IO_MODES: Readonly<Record<string, string>> = { INPUT: 'I', OUTPUT: 'O', EXTEND: 'E', 'I-O': 'R' };
const KEY_LETTERS = 'ABCDEFGHI';

/** A -CD line holds eight Segments; further lines of the same code add the others. */
export function callLines(
  call: DataStructureCall,
  { segments, format, descriptionType, level }: Selection,
): DataStructureCall[] {
  const pieces = segments.match(/.{1,16}/g) ?? [''];
  return pieces.map((piece, rank) => ({
    ...call,
    segments: piece,
    format,
    descriptionType,
    level,
    continuation: rank === 0 ? '' : String.fromCharCode(64 + rank),
  }));
}

function assignment(
  select: FileEntry | undefined,
  keyed: boolean,
  organization: string,
): Partial<DataStructureCall> {
  const name = select?.clauses.ASSIGN?.[0] ?? '';
  const [unit = 'N', prefix = ''] = keyed
    ? []
    : (Object.entries(UNIT_PREFIXES).find(([, text]) => name.startsWith(text.trim())) ?? []);
  return {
    externalName: name.slice(prefix.trim().length),
    unit: keyed || unit === usualUnit(organization) ? '' : unit,
  };
}

/** What SELECT and FD say of a file. */
function physical(
  context: RecoveryContext,
  code: string,
  description: FileEntry,
): Partial<DataStructureCall> {
  const select = context.program.files.find(
    ({ kind, name }) => kind === 'SELECT' && name === description.name,
  );
  const { KEY: [key = ''] = [], STATUS: statuses = [], ACCESS: [access] = [] } = select?.clauses ?? {};
  const check = context.statementsOf(functionLabel('open', code)).find(({ kind }) => kind === 'if');
  const checked = check && referencesIn(check)[0]?.name;
  const areas = context.entry(vocabulary(context).statusAreas)?.children ?? [];
  const status =
    [statuses[0], checked].find(
      (name) => name?.startsWith(IN_HAND) && areas.some((area) => area.name === name),
    ) ?? '';
  const keyed = key !== '' && select?.clauses.ORGANIZATION?.[0] === 'INDEXED';
  const vsam =
    statuses.includes(VSAM_STATUS) ||
    (!status && (keyed || select?.clauses.ASSIGN?.[0]?.startsWith(UNIT_PREFIXES.A?.trim() ?? '')));
  const organization = vsam ? 'V' : keyed ? 'I' : 'S';
  const [block] = description.clauses.BLOCK ?? [];
  const [recording = context.profile.compiler === 'ibm' && !keyed && description.kind === 'FD' ? 'N' : 'F'] =
    description.clauses.RECORDING ?? [];
  return {
    organization,
    ...assignment(select, keyed, organization),
    access: (keyed && Object.keys(ACCESS_MODES).find((letter) => ACCESS_MODES[letter] === access)) || 'S',
    accessKey: keyed ? key.slice(5) : '',
    fileStatus:
      segmentOfItem(status.slice(2)) && !status.includes('-', 7)
        ? status.slice(2).replace('-', '')
        : status.slice(2),
    block:
      block === undefined ? (keyed || description.kind === 'SD' ? '' : 'N') : Number(block) > 0 ? block : '',
    recording,
  };
}

function findStatement(
  context: RecoveryContext,
  test: (statement: Statement) => unknown,
): Statement | undefined {
  for (const { name } of context.program.paragraphs) {
    const found = context.statementsOf(name).find(test);
    if (found) return found;
  }
  return undefined;
}

/** What the standard areas and functions say of a file's use. */
function use(
  context: RecoveryContext,
  code: string,
  description: FileEntry,
  access: string,
): Partial<DataStructureCall> {
  const modeIn = (statement: Statement): string | undefined =>
    statement.kind === 'open'
      ? statement.files.find(({ file }) => file.name === description.name)?.mode
      : undefined;
  const opening =
    context.statementsOf(functionLabel('open', code)).find(modeIn) ?? findStatement(context, modeIn);
  const ioMode = IO_MODES[(opening && modeIn(opening)) ?? ''] ?? 'I';
  if (description.kind === 'SD') return { ioMode: 'T', usage: 'C' };
  if (context.entry(printArea(code))) return { ioMode: ioMode === 'E' ? 'E' : 'O', usage: 'I' };
  if (context.entry(tableArea(code))) return { ioMode, usage: 'T' };
  const flags = (name: string): number => context.entry(name)?.children.length ?? 0;
  if (context.entry(endOfFileFlag(code)))
    return {
      ioMode: ioMode === 'R' ? 'R' : 'I',
      usage: 'C',
      breakLevel: flags(lastRecordFlags(context, code)),
      syncLevel: flags(matchFlags(code)),
    };
  if (ioMode === 'O' || ioMode === 'E')
    return { ioMode, usage: context.paragraph(functionLabel('write', code)) ? 'D' : 'U' };
  return { ioMode, usage: access === 'S' ? 'U' : 'C' };
}

/** The Data Elements of a file's sort key, from its matching area, its break tests or its SORT. */
function keyElements(context: RecoveryContext, code: string, name: string): string[] {
  const matched = (context.entry(keyArea(code))?.children ?? []).map(
    ({ children }) => children[0]?.name.slice(keyItem(code, '').length) ?? '',
  );
  const compared = context
    .statementsOf(functionLabel('breaks', code))
    .flatMap((statement) =>
      statement.kind === 'if' && statement.condition.kind === 'relation' && statement.condition.negated
        ? nameOf(statement.condition.subject).slice(5)
        : [],
    );
  const sort = context.program.files.some((file) => file.kind === 'SD' && file.name === name)
    ? findStatement(context, (statement) => statement.kind === 'sort' && statement.subject.name === name)
    : undefined;
  const sorted = referencesIn(sort ?? []).flatMap((key) =>
    segmentOfItem(key.name) === areaName(code) ? key.name.slice(5) : [],
  );
  return [matched, compared, sorted].reduce((longest, keys) =>
    keys.length > longest.length ? keys : longest,
  );
}

function markKeys(segment: Segment | undefined, elements: readonly string[]): string {
  return elements
    .slice(0, KEY_LETTERS.length)
    .map((element, rank) => {
      const line = segment?.lines.find((candidate) => candidate.element === element);
      if (line) line.key ||= KEY_LETTERS.charAt(rank);
      return line?.key ?? '';
    })
    .join('');
}

/** The -CD lines of the files that Pacbase named. Any other file comes from -B lines. */
export function recoverFiles(context: RecoveryContext): DataStructureCall[] {
  return context.program.files.flatMap((description) => {
    const code = description.name.slice(0, 2);
    if (description.kind === 'SELECT' || description.name !== fileName(context, code)) return [];
    const call = create.dataStructureCall(context.at(description.first), {
      code,
      dataStructure: code,
      ...physical(context, code, description),
    });
    Object.assign(call, use(context, code, description, call.access));
    if (call.usage === 'I') return { ...call, segments: recoverReports(context, code) };
    const found = findDescriptions(
      context.entries.filter((entry) => entry.fileName === description.name),
    ).find((candidate) => candidate.code === code);
    if (!found) return [];
    const { recovered, padding, ...selection } = recoverDescription(context, found);
    const rows = context.entry(tableArea(code))?.children[0]?.children[0]?.occurs;
    for (const segment of rows ? recovered.slice(-1) : []) segment.occurs = rows ?? 0;
    return callLines(
      {
        ...call,
        padding: call.recording === 'V' ? '' : padding,
        sortKeys: markKeys(recovered[0], keyElements(context, code, description.name)),
      },
      selection,
    );
  });
}
