import type { EntityKind, Position } from '../design/model/index.js';

export const KIND_NAMES: Readonly<Record<EntityKind, string>> = {
  libraries: 'Library',
  elements: 'Data Element',
  dataStructures: 'Data Structure',
  segments: 'Segment',
  blocks: 'Database Block',
  reports: 'Report',
  inputAids: 'Input Aid',
  programs: 'Macro',
  components: 'Server',
  folders: 'Folder',
};

/** `A, B or C`, where '' reads as "blank". A long list is cut. */
export function listed(words: Iterable<string>, joint: 'and' | 'or' = 'and', most = 24): string {
  const all = [...words].map((word) => word || 'blank');
  const shown = all.length > most ? [...all.slice(0, most - 1), `${all.length - most + 1} more`] : all;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joint} ${shown.at(-1)}`;
}

/** Where another record stands, as seen from the record that a message is about. */
export function placeOf(other: Position, from: Position): string {
  return other.file === from.file ? `line ${other.line}` : `${other.file}:${other.line}`;
}

export function categoryName(category: string): string {
  return `${{ '': 'top', R: 'repetitive', Z: 'bottom' }[category] ?? category} category`;
}

/**
 * The sentence that ends a message about something that IBM's procedure MIAM also reports, with its code where that is
 * public. A baseline leaves this sentence out of a finding's key.
 */
export function migrationCheck(code?: string): string {
  return ` IBM's migration check reports this${code ? ` as ${code}` : ''}.`;
}
