import type {
  DataElement,
  DatabaseBlock,
  Entity,
  Folder,
  Report,
  Segment,
} from '../../design/model/index.js';
import { calledSegment } from '../../design/data/layout.js';
import type { References } from './references.js';

/** The -G lines that any entity can have. */
export function generalUses(entity: Entity, references: References): void {
  for (const { kind, type, text, inputAid, at } of entity.general) {
    references.named('inputAids', inputAid, `-G${kind}`, at);
    if (kind === 'G' && type !== '*') references.text(text, '-GG', at);
  }
}

export function elementUses(element: DataElement, references: References): void {
  references.named('elements', element.parent, 'parent', element.at);
}

export function segmentUses(segment: Segment, references: References): void {
  references.named('dataStructures', segment.code.slice(0, 2), 'definition', segment.at);
  for (const line of segment.lines) {
    const { element, at } = line;
    if (calledSegment(line, references.scope)) references.named('segments', element, '-CE', at);
    else if (line.format || line.groupSize > 0) references.ifDefined('elements', element, '-CE', at);
    else references.named('elements', element, '-CE', at);
  }
}

export function blockUses(block: DatabaseBlock, references: References): void {
  for (const { segment, at } of block.lines) references.named('segments', segment, '-DR', at, 'lists');
}

export function reportUses(report: Report, references: References): void {
  references.named('dataStructures', report.code.slice(0, 2), 'definition', report.at);
  for (const { element, at } of report.fields) references.ifDefined('elements', element, 'Report field', at);
  for (const { source, condition, at } of report.steps)
    references.text(`${source} ${condition}`, 'Report source', at);
  for (const { condition, at } of report.categories) references.text(condition, 'Report condition', at);
}

export function folderUses(folder: Folder, references: References): void {
  for (const { view, server, at } of folder.nodes) {
    references.named('segments', view, 'Folder node', at);
    references.server(server, 'Folder node', at);
  }
}
