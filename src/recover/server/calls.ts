import { allEntries, type DataEntry } from '../../syntax/cobol/index.js';
import { digits } from '../../generate/emit.js';
import { create, groupBy, type Component, type SegmentCall } from '../../design/model/index.js';
import { bufferLength, bufferSegments } from '../../design/components/server-interface.js';
import { pictureLength } from '../../design/data/pictures.js';
import type { RecoveredAccesses } from '../access/index.js';
import type { RecoveryContext } from '../context.js';
import { findDescriptions, recoverDescription, segmentLines } from '../data/segments.js';
import { movesOf } from '../online/reading.js';
import { notedCall, notesOf, type Note } from './notes.js';

/** The -CS lines of the notes. Where a Segment is stored is taken from function 80. */
export function notedCalls(
  context: RecoveryContext,
  notes: readonly Note[],
  accesses: RecoveredAccesses,
): SegmentCall[] {
  const calls = notesOf(notes, 'CALL').flatMap((note) =>
    note.named['DIALOG'] ? [] : notedCall(context, note),
  );
  for (const [head, ...others] of groupBy(calls, ({ category, segment }) => category + segment).values()) {
    if (['S', 'X', '2'].includes(head.organization)) continue;
    const used = (field: 'reception' | 'display'): string =>
      [head, ...others].map((line) => line[field]).find(Boolean) ?? '';
    const [found] = accesses.callLines(head.segment, {
      ...head,
      reception: used('reception'),
      display: used('display'),
    });
    if (!found) continue;
    const { externalName, descriptionType, repositorySegment, tableOrView } = found;
    Object.assign(head, { externalName, descriptionType, repositorySegment, tableOrView });
  }
  return calls;
}

/** The -CS lines of another skeleton: what its entries of function 80 suggest, and the first MOVE to each key. */
export function guessedCalls(
  context: RecoveryContext,
  views: readonly string[],
  accesses: RecoveredAccesses,
): SegmentCall[] {
  const statements = context.program.paragraphs.flatMap(({ name }) => context.statements(name));
  const moves = movesOf(context, statements).filter(({ from }) => !/^(?:ZERO|SPACE|LOW-)/i.test(from));
  const stored = [...accesses.segments.values()].flatMap(({ code, usual }) => {
    const keys = accesses
      .callLines(code, usual)
      .flatMap(({ key }) => moves.find(({ to }) => to === `${code}-${key}`) ?? []);
    const view =
      views.find((name) =>
        moves.some(({ from, to }) => to.startsWith(`${code}-`) && from.includes(`${name}-`)),
      ) ?? views[0];
    return views.includes(code)
      ? []
      : accesses.callLines(code, { ...usual, previous: usual.previous || (view ?? ''), moves: keys });
  });
  const served = views.map((segment) =>
    create.segmentCall(context.builder.segment(segment)?.at ?? context.at(0), {
      segment,
      number: '00',
      organization: 'S',
    }),
  );
  return [...served, ...stored];
}

/** The Dialog, which holds nothing but the calls of the user buffer. */
export function recoverDialog(context: RecoveryContext, component: Component, notes: readonly Note[]): void {
  const segmentCalls = notesOf(notes, 'CALL').flatMap((note) =>
    note.named['DIALOG'] ? notedCall(context, note) : [],
  );
  for (const { segment, at } of segmentCalls)
    context.builder.addSegment(segment, at, {
      lines: segmentLines(context, context.entry(segment)?.children ?? []),
    });
  const fields = { library: component.library, code: component.code.slice(0, 2), type: 'S', segmentCalls };
  if (component.code.length > 2)
    context.builder.design.components.push(create.component(component.at, fields));
}

/** The Segments of the server buffer. Those that SEGMBUFF left out show only by their length, and become one filler. */
export function recoverServerBuffer(
  context: RecoveryContext,
  component: Component,
  area: readonly DataEntry[],
): void {
  const { options } = context.generation(component);
  const code = options.value('SERVBUFF');
  const parts = area.flatMap(({ children }) => children);
  const own = parts.filter(({ name }) => code !== '' && name.length === 4 && name.startsWith(code));
  const [found] = findDescriptions(allEntries(own));
  if (!found) return;
  recoverDescription(context, found);
  const filler = parts[parts.indexOf(own.at(-1) as DataEntry) + 1];
  const spare = ['99', '98', 'ZZ'].find((end) => !context.builder.segment(code + end));
  if (filler?.name !== 'FILLER' || !spare) return;
  const { scope } = context.generation(component);
  const specific = bufferSegments(code, [], scope).selected.filter(({ name }) => !name.endsWith('00'));
  const format = `X(${bufferLength(specific, scope) + pictureLength(filler.picture)})`;
  const at = context.at(filler.first);
  context.builder.addSegment(code + spare, at, {
    lines: [create.segmentLine(at, { number: '010', element: 'FILLER', format, usage: 'D' })],
  });
}

/** A method whose cursor was not found is still declared, with no clause of its own. */
export function declareMethods(
  context: RecoveryContext,
  methods: readonly { segment: string; name: string; code: string }[],
): void {
  for (const { segment: code, name } of methods.filter((method) => method.code === 'EX')) {
    const segment = context.builder.segment(code);
    const text = `SQL EX ${name}`;
    if (!segment || segment.general.some((line) => line.text === text)) continue;
    const number = digits(Number(segment.general.at(-1)?.number ?? 0) + 1, 3);
    segment.general = [
      ...segment.general,
      create.generalLine(segment.at, { kind: 'G', type: 'G', number, text }),
    ];
  }
}
