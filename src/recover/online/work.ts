import type { Component } from '../../design/model/index.js';
import { lastLineOf, type DataEntry } from '../../syntax/cobol/index.js';
import { procedureHeader } from '../batch/storage.js';
import type { RecoveryContext } from '../context.js';
import { addWork, type KeyedWork } from '../data/work-keys.js';
import { asCall, placeLeftSizes, readStorage, tableSizes, type StorageItem } from '../data/work.js';
import { range } from '../text.js';

/** Reads the lines between the generator's records. A hand-written line inside one of those is reported, and stays out. */
function readAround(
  context: RecoveryContext,
  first: number,
  end: number,
  records: readonly DataEntry[],
  sizes: Map<string, string>,
): StorageItem[] {
  const parts: StorageItem[][] = [];
  let start = first;
  for (const record of records.filter((entry) => entry.first >= first && entry.first < end)) {
    parts.push(readStorage(context, start, record.first, sizes));
    // A -W line that opens no record of its own adds its entries to the last of the generator's.
    const added = range(record.first, lastLineOf(record)).find(
      (index) => context.owner(index).kind === 'work',
    );
    start = added ?? lastLineOf(record) + 1;
    for (const index of range(record.first, start - 1))
      if (context.owner(index).kind === 'edit' && context.text(index).startsWith(' '))
        context.admitsEdit(index);
  }
  return [...parts.flat(), ...readStorage(context, start, end, sizes)];
}

/** The -W lines of a Screen, a Server or a monitor. `isGenerated` tells the records that the skeleton or a -CS line gives. */
export function recoverOnlineWork(
  context: RecoveryContext,
  entity: Component,
  isGenerated: (record: DataEntry) => boolean,
): void {
  const { procedure } = context.program.divisions;
  const [storage, linkage] = [context.sectionLine('WORKING-STORAGE'), context.sectionLine('LINKAGE')];
  if (storage < 0 || procedure < storage) return;
  const records = context.program.entries.filter(isGenerated);
  const sizes = tableSizes(context);
  const working = readAround(context, storage + 1, linkage < 0 ? procedure : linkage, records, sizes);
  const linked = linkage < 0 ? [] : readAround(context, linkage + 1, procedure, records, sizes);
  for (const item of [...working, ...linked])
    if ('description' in item)
      for (const { name, occurs } of item.description.heads) if (occurs > 0) sizes.delete(name);
  placeLeftSizes([...working, ...linked], sizes);
  const lines = (items: StorageItem[]): KeyedWork[] =>
    items.map((item) => ('line' in item ? item : (asCall(context, item.description) as KeyedWork)));
  const isLinkage = (placement: string): boolean => /^\d\d$/.test(placement);
  // Where no tag tells, a USING that names only the generator's records is the generator's.
  const usual = context.program.using.every((name) => records.some((record) => record.name === name));
  const header = usual && context.owner(procedure).kind !== 'work' ? [] : procedureHeader(context);
  addWork(context, entity, lines(working), 'WA', (placement) => !isLinkage(placement));
  addWork(context, entity, [...lines(linked), ...header], '10', isLinkage);
}
