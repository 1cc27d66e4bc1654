import { vocabulary } from '../../generate/names/index.js';
import { ACCESS_MODES, UNIT_PREFIXES, usualUnit } from '../../generate/parts.js';
import type { FileEntry, FlatStatement } from '../../syntax/cobol/index.js';
import { create, type DataStructureCall, type Segment } from '../../design/model/index.js';
import type { Selection } from '../../design/data/selection.js';
import type { RecoveryContext } from '../context.js';
import { findDescriptions, recoverDescription } from '../data/segments.js';
import { recoverReports } from './reports.js';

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
  const checked = context.statements(`F01${code}`).find(({ verb }) => verb === 'IF')?.operands[0]?.value;
  const areas = context.entry(vocabulary(context).statusAreas)?.children ?? [];
  const status =
    [statuses[0], checked].find(
      (name) => name?.startsWith('1-') && areas.some((area) => area.name === name),
    ) ?? '';
  const keyed = key !== '' && select?.clauses.ORGANIZATION?.[0] === 'INDEXED';
  const vsam =
    statuses.includes('VSAM-STATUS') ||
    (!status && (keyed || select?.clauses.ASSIGN?.[0]?.startsWith('AS-')));
  const organization = vsam ? 'V' : keyed ? 'I' : 'S';
  const [block] = description.clauses.BLOCK ?? [];
  const [recording = context.profile.compiler === 'ibm' && !keyed && description.kind === 'FD' ? 'N' : 'F'] =
    description.clauses.RECORDING ?? [];
  return {
    organization,
    ...assignment(select, keyed, organization),
    access: (keyed && Object.keys(ACCESS_MODES).find((letter) => ACCESS_MODES[letter] === access)) || 'S',
    accessKey: keyed ? key.slice(5) : '',
    fileStatus: /^1-\w{4}-\w{1,6}$/.test(status) ? status.slice(2).replace('-', '') : status.slice(2),
    block:
      block === undefined ? (keyed || description.kind === 'SD' ? '' : 'N') : Number(block) > 0 ? block : '',
    recording,
  };
}

/** What the standard areas and functions say of a file's use. */
function use(
  context: RecoveryContext,
  code: string,
  description: FileEntry,
  access: string,
): Partial<DataStructureCall> {
  const opens = (statement: FlatStatement): boolean =>
    statement.verb === 'OPEN' && statement.operands.some(({ value }) => value === description.name);
  const opening =
    context.statements(`F01${code}`).find(opens) ??
    context.program.paragraphs.flatMap(({ name }) => context.statements(name)).find(opens);
  const ioMode = IO_MODES[opening?.operands[0]?.value ?? ''] ?? 'I';
  if (description.kind === 'SD') return { ioMode: 'T', usage: 'C' };
  if (context.entry(`6-${code}00`)) return { ioMode: ioMode === 'E' ? 'E' : 'O', usage: 'I' };
  if (context.entry(`1-${code}-TABLE`)) return { ioMode, usage: 'T' };
  const flags = (name: string): number => context.entry(`${code}-${name}`)?.children.length ?? 0;
  if (context.entry(`${code}-FT`))
    return {
      ioMode: ioMode === 'R' ? 'R' : 'I',
      usage: 'C',
      breakLevel: flags(vocabulary(context).lastRecord),
      syncLevel: flags('CF'),
    };
  if (ioMode === 'O' || ioMode === 'E') return { ioMode, usage: context.paragraph(`F90${code}`) ? 'D' : 'U' };
  return { ioMode, usage: access === 'S' ? 'U' : 'C' };
}

/** The Data Elements of a file's sort key, from its matching area, its break tests or its SORT. */
function keyElements(context: RecoveryContext, code: string, name: string): string[] {
  const matched = (context.entry(`${code}IND`)?.children ?? []).map(
    ({ children }) => children[0]?.name.slice(6) ?? '',
  );
  const compared = context
    .statements(`F22${code}`)
    .flatMap(({ verb, operands }) =>
      verb === 'IF' && operands[1]?.value === 'NOT' ? (operands[0]?.value.slice(5) ?? '') : [],
    );
  const sort = context.program.files.some((file) => file.kind === 'SD' && file.name === name)
    ? context.program.paragraphs
        .flatMap((paragraph) => context.statements(paragraph.name))
        .find(({ verb, operands }) => verb === 'SORT' && operands[0]?.value === name)
    : undefined;
  const sorted =
    sort?.operands.flatMap(({ value }) => (value.startsWith(`${code}00-`) ? value.slice(5) : [])) ?? [];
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
  const suffix = `-${vocabulary(context).file}`;
  return context.program.files.flatMap((description) => {
    if (description.kind === 'SELECT' || description.name.slice(2) !== suffix) return [];
    const code = description.name.slice(0, 2);
    const call = create.dataStructureCall(context.at(description.first), {
      code,
      dataStructure: code,
      ...physical(context, code, description),
    });
    Object.assign(call, use(context, code, description, call.access));
    if (call.usage === 'I') return { ...call, segments: recoverReports(context, code) };
    const found = findDescriptions(
      context.entries.filter(({ fileName }) => fileName === description.name),
    ).find((candidate) => candidate.code === code);
    if (!found) return [];
    const { recovered, padding, ...selection } = recoverDescription(context, found);
    const rows = context.entry(`1-${code}-TABLE`)?.children[0]?.children[0]?.occurs;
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
