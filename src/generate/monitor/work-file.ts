import { segmentUse, type SegmentUse } from '../../design/components/segment-calls.js';
import { segmentLayout, type LayoutItem } from '../../design/data/layout.js';
import { isNumericPicture } from '../../design/data/pictures.js';
import {
  create,
  finding,
  sortedBy,
  type Component,
  type Scope,
  type Segment,
} from '../../design/model/index.js';
import type { Generation } from '../types.js';

/** The longest message that a monitor rebuilds. */
export const MESSAGE_LENGTH = 256_000;
export const CLIENT_LENGTH = 32;
export const NUMBER_DIGITS = 5;
/** Record 0 of a client holds Q for a request or R for an answer, then a length. */
const STATE_LENGTH = 8;

/** How the records of a work file are keyed and filled. */
export interface WorkLayout {
  /** The key items that hold the client, then the record's number unless `counter` does. */
  texts: LayoutItem[];
  counter: LayoutItem | undefined;
  data: LayoutItem;
  /** How many characters of the client's name the key has room for. */
  clientLength: number;
  /** The longest message that its records can hold. */
  capacity: number;
}

export interface WorkFile {
  use: SegmentUse;
  /** Undefined when the Segment has no room for a key or for data. */
  layout: WorkLayout | undefined;
}

const isText = ({ format, children, line }: LayoutItem): boolean =>
  line.occurs === 0 && (children.length > 0 || /^X/i.test(format?.picture ?? ''));

function itemsOf(segment: Segment, organization: string, scope: Scope): LayoutItem[] {
  const common = organization === 'H' ? undefined : scope.find('segments', `${segment.code.slice(0, 2)}00`);
  return [...new Set([common ?? segment, segment])]
    .flatMap((part) => segmentLayout(part, scope).items)
    .filter(({ name, redefines }) => name !== 'FILLER' && !redefines);
}

/** The data is the longest text that is no key. */
function layoutOf(items: readonly LayoutItem[], keys: readonly LayoutItem[]): WorkLayout | undefined {
  const last = keys.at(-1);
  const counter = keys.length > 1 && isNumericPicture(last?.format?.picture ?? '') ? last : undefined;
  const texts = keys.filter((key) => key !== counter);
  const room = texts.reduce((sum, { length }) => sum + length, 0) - (counter ? 0 : NUMBER_DIGITS);
  const [data] = items
    .filter((item) => !keys.includes(item) && isText(item))
    .sort((a, b) => b.length - a.length);
  if (!data || data.length < STATE_LENGTH || room < 1 || !texts.every(isText)) return undefined;
  const records = 10 ** Math.min(NUMBER_DIGITS, counter?.length ?? NUMBER_DIGITS) - 2;
  return {
    texts,
    counter,
    data,
    clientLength: Math.min(room, CLIENT_LENGTH),
    capacity: Math.min(MESSAGE_LENGTH, records * data.length),
  };
}

/** The work file that WORKFILS, WORKFILO and WORKFILB describe. Its key is the items that have a sort key, or else the first. */
export function resolveWorkFile(generation: Generation<Component>): WorkFile | undefined {
  const { options, scope, entity } = generation;
  const [code, organization, at] = [
    options.value('WORKFILS'),
    options.value('WORKFILO'),
    options.at('WORKFILS'),
  ];
  if (!code || !organization || !at) return undefined;
  const segment = scope.find('segments', code);
  const items = segment ? itemsOf(segment, organization, scope) : [];
  const marked = sortedBy(
    items.filter(({ line }) => line.key !== ''),
    ({ line }) => line.key,
  );
  const keys = marked.length > 0 ? marked : items.slice(0, 1);
  const head = {
    reception: 'T',
    organization,
    descriptionType: organization === 'H' ? '1' : '',
    externalName: options.value('WORKFILB'),
  };
  const lines = (keys.length > 0 ? keys : [undefined]).map((key, rank) => ({
    ...create.segmentCall(at, {
      segment: code,
      number: String(rank).padStart(2, '0'),
      key: key?.name ?? '',
      ...(rank === 0 && head),
    }),
    owner: entity.code,
  }));
  const layout = layoutOf(items, keys);
  if (segment && !layout) {
    const message = `Work file Segment ${code} cannot hold the pieces of a message, so ${entity.code} accepts whole messages only. Give it an alphanumeric key of more than ${NUMBER_DIGITS} characters, and an alphanumeric item of ${STATE_LENGTH} or more.`;
    generation.findings.push(finding('unusable-work-file', 'info', entity.code, code, at, message));
  }
  return { use: segmentUse(lines, 'server', scope), layout };
}
