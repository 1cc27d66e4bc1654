import {
  groupBy,
  sortedBy,
  type DataStructureCall,
  type Report,
  type Scope,
  type Segment,
} from '../model/index.js';
import { formatKind } from './elements.js';
import { segmentLayout } from './layout.js';
import type { Owned } from '../macros/macros.js';
import { selectSegments, type SelectedSegment } from './selection.js';

/** What the batch skeleton does with a Data Structure. */
export type FileRole =
  /** Described in WORKING-STORAGE or LINKAGE; no file. */
  | 'area'
  /** Read at each pass of the main loop. */
  | 'read'
  /** Loaded into a table at start. */
  | 'table'
  /** Written in F90. */
  | 'written'
  | 'print'
  | 'sort'
  /** Opened and closed; specific code does the rest. */
  | 'direct';

/** A -CD line with what it selects. */
export interface CalledFile {
  call: Owned<DataStructureCall>;
  code: string;
  role: FileRole;
  keyed: boolean;
  segments: SelectedSegment[];
  reports: Report[];
  /** The codes of Segments and Reports that the design lacks. */
  missing: string[];
  /** The Data Elements of the sort key, major first; '' where no -CE line has the key's letter. */
  sortKey: { element: string; picture: string; usage: string; length: number }[];
  /** The COBOL name of the file status, or ''. */
  status: string;
}

/** 2 gives the description of a table and no access. */
export const SQL_ORGANIZATIONS: readonly string[] = ['Q', 'H', '2'];

function roleOf({ organization, usage, ioMode, access }: DataStructureCall): FileRole {
  if (!['', 'S', 'I', 'V'].includes(organization)) return 'area';
  if (usage === 'I' || usage === 'J') return 'print';
  if (ioMode === 'T') return 'sort';
  if (usage === 'U') return 'direct';
  if (usage === 'T' || usage === 'X') return 'table';
  if (ioMode === 'O' || ioMode === 'E' || (!ioMode && /[DRSE]/.test(usage))) return 'written';
  return access === 'R' || access === 'D' ? 'direct' : 'read';
}

function sortKeyOf(
  call: DataStructureCall,
  segment: Segment | undefined,
  scope: Scope,
): CalledFile['sortKey'] {
  const items = segment ? segmentLayout(segment, scope, formatKind(call.format)).all : [];
  return [...call.sortKeys.replaceAll(' ', '')].map((letter) => {
    const item = items.find(({ line }) => line.key === letter);
    const length = item?.length ?? 0;
    return {
      element: item?.name ?? '',
      picture: item?.format?.picture ?? `X(${length})`,
      usage: item?.format?.usage ?? '',
      length,
    };
  });
}

function selectReports(call: DataStructureCall, scope: Scope): { reports: Report[]; missing: string[] } {
  const dataStructure = call.dataStructure || call.code;
  const named = [...call.segments.replaceAll(' ', '')].map((letter) => dataStructure + letter);
  const codes = named.length > 0 ? named : scope.under('reports', dataStructure).map(({ code }) => code);
  const missing = codes.length === 0 ? [dataStructure] : codes.filter((code) => !scope.find('reports', code));
  return { reports: sortedBy(codes, String).flatMap((code) => scope.find('reports', code) ?? []), missing };
}

/** The field holds a Segment's code and a Data Element's, with or without the dash between them. */
function statusName(fileStatus: string): string {
  if (!fileStatus) return '';
  return fileStatus.includes('-') || fileStatus.length <= 4
    ? `1-${fileStatus}`
    : `1-${fileStatus.slice(0, 4)}-${fileStatus.slice(4)}`;
}

/** The Data Structures of a Program, from its merged -CD lines, in the order of their codes. */
export function calledFiles(calls: readonly Owned<DataStructureCall>[], scope: Scope): CalledFile[] {
  return [...groupBy(calls, ({ code }) => code)].map(([code, lines]) => {
    // The Segments of a database share no area.
    const call = SQL_ORGANIZATIONS.includes(lines[0].organization)
      ? { ...lines[0], descriptionType: lines[0].descriptionType || '1' }
      : lines[0];
    const role = roleOf(call);
    const file: CalledFile = {
      call,
      code,
      role,
      keyed: false,
      segments: [],
      reports: [],
      missing: [],
      sortKey: [],
      status: '',
    };
    if (role === 'print') Object.assign(file, selectReports(call, scope));
    for (const line of role === 'print' ? [] : lines) {
      const { selected, missing } = selectSegments(
        { ...line, descriptionType: line === lines[0] ? call.descriptionType : '1' },
        scope,
      );
      file.segments.push(
        ...selected.filter(({ name }) => !file.segments.some((known) => known.name === name)),
      );
      file.missing.push(...missing);
    }
    file.keyed =
      role !== 'area' && call.accessKey !== '' && (call.organization === 'I' || call.organization === 'V');
    file.sortKey = sortKeyOf(call, file.segments[0]?.segment, scope);
    file.status = role === 'area' || role === 'sort' ? '' : statusName(call.fileStatus);
    return file;
  });
}
