/** The calls of a Server to other components: their -CS lines, and the interfaces that stand in for the components. */
import { referencesIn, type Statement } from '../../../syntax/cobol/index.js';
import { CICS_AREA, callerNames, inHand } from '../../../generate/names/server-area.js';
import {
  CHANGE_FIELDS,
  EIB,
  ERROR_ROW,
  askedRow,
  callErrorsLabel,
  callLabel,
  categoryWord,
  stepLabel,
} from '../../../generate/names/server.js';
import { digits } from '../../../generate/parts.js';
import { create, type SegmentCall } from '../../../design/model/index.js';
import { usedLength, type ServerInterface } from '../../../design/components/server-interface.js';
import { elementOfName } from '../../../design/data/selection.js';
import { pictureLength } from '../../../design/data/pictures.js';
import { argumentOf, itemName, ofKind, sentTo, textIn } from '../../access/statements.js';
import type { RecoveryContext } from '../../context.js';
import type { CodeMap } from './blocks.js';
import { loadsIn, type Load } from './keys.js';
import type { UseReader } from './uses.js';
import type { FoundView } from './views.js';

/** A call type for which repac writes no statement on any platform. */
const UNWRITTEN_CALL = 'NTPR';

function invocationOf(
  context: RecoveryContext,
  map: CodeMap,
  view: string,
): { name: string; callType: string } {
  const label = callLabel(view, 'R2');
  const statements = map.statements(label);
  const linked = argumentOf(ofKind(statements, 'cics'), 'PROGRAM');
  const [destination] = sentTo(statements, CHANGE_FIELDS.destination);
  const [call] = ofKind(statements, 'call');
  if (linked) return { name: textIn(linked), callType: 'LINK' };
  if (destination) return { name: textIn(destination), callType: 'CHNG' };
  if (call) return { name: textIn(call.program), callType: 'CALL' };
  if (statements.some(({ kind }) => kind === 'continue')) return { name: '', callType: UNWRITTEN_CALL };
  // With no statement, only the storage that the call would need tells its type.
  if (context.entry(CHANGE_FIELDS.change)) return { name: '', callType: 'CHNG' };
  return { name: '', callType: context.entry(CICS_AREA) && !context.entry(EIB) ? 'LINK' : 'CALL' };
}

/** The interface of a component, from the area through which one of its Views is called. */
export function calleeInterface(context: RecoveryContext, map: CodeMap, view: string): ServerInterface {
  const names = callerNames(view);
  const length = (name: string): number => pictureLength(context.entry(name)?.picture ?? '');
  const occurs = (name: string): number => context.entry(name)?.occurs ?? 0;
  const { name, callType } = invocationOf(context, map, view);
  const server = {
    code: name || view,
    externalName: name || view,
    callType,
    userBuffer: length(names.userBuffer),
    serverBuffer: length(names.serverBuffer),
    rows: occurs(names.rowAction),
    data: length(names.data),
    presence: length(names.presence),
    dataErrors: occurs(names.dataError),
    accessErrors: occurs(names.accessError),
    declaredLength: 0,
  };
  const filler = context.entry(names.area)?.children.at(-1);
  return filler?.name === 'FILLER'
    ? { ...server, declaredLength: usedLength(server) + pictureLength(filler.picture) }
    : server;
}

/** What a step moves to the callee's View: parameters, then for a check the data, then the keys. */
interface Sending {
  sent: Load[];
  keys: Load[];
}

/** The keys start at the first move that only a key can be: one with a default, from another source, or to a field that is loaded already. */
function splitLoads(loads: readonly Load[], own: string): Sending {
  const start = loads.findIndex(
    ({ from, to, defaulted }, rank) =>
      defaulted ||
      from.split(' ')[0] !== inHand(`${own}-${elementOfName(to)}`) ||
      loads.findIndex((other) => other.to === to) < rank,
  );
  return start < 0
    ? { sent: [...loads], keys: [] }
    : { sent: loads.slice(0, start), keys: loads.slice(start) };
}

/** Of the fields that a check sends, those before the data, which follows the order of the caller's View. */
function parametersAmong(sent: readonly Load[], own: FoundView | undefined): Load[] {
  const rankOf = ({ to }: Load): number =>
    own?.segment.lines.findIndex(({ element }) => element === elementOfName(to)) ?? -1;
  let start = sent.length;
  for (let above = Infinity; start > 0; start--) {
    const rank = rankOf(sent[start - 1] as Load);
    if (rank < 0 || rank >= above) break;
    above = rank;
  }
  return sent.slice(0, start);
}

/** The fields of the callee's rows that some statements compare with what was asked for. */
function comparedIn(statements: readonly Statement[], code: string): string[] {
  return ofKind(statements, 'if')
    .flatMap(({ condition }) => referencesIn(condition))
    .flatMap(({ name }) => (name.startsWith(`${askedRow(code)}-`) ? elementOfName(name) : []));
}

/** The keys of a call. It also gives type U to the fields of the callee's View that are sent as identifiers. */
function readKeys(
  context: RecoveryContext,
  reader: UseReader,
  own: FoundView | undefined,
  callee: FoundView,
  reception: string,
): Partial<SegmentCall>[] {
  const { map, use } = reader;
  const split = (loads: readonly Load[] | undefined): Sending | undefined =>
    loads &&
    splitLoads(
      loads.filter(({ to }) => to.startsWith(inHand(`${use.code}-`))),
      use.view,
    );
  const relay = stepLabel(use.view, use.code);
  const relayed =
    map.get(relay) && !map.isHidden(relay) ? loadsIn(context, map.ownStatements(relay)) : undefined;
  const checked = split(reader.loads('CHCK'));
  const selected = split(reader.loads('SLCT'));
  const selectsOnly = !sentTo(map.ownStatements(reader.step('SLCT')), callerNames(use.code).operation)
    .map(textIn)
    .includes('U');
  const updated = split(
    map.get(reader.step('UPDT', 'ALIM')) && loadsIn(context, map.ownStatements(reader.step('UPDT', 'ALIM'))),
  );
  const withData =
    [reception !== 'L' && checked, updated, !selectsOnly && selected, split(relayed)].find(Boolean) ||
    undefined;
  const withoutData = [selectsOnly && selected, reception === 'L' && checked].find(Boolean) || undefined;
  const listing = map.statements(reader.step('SLCT', 'CALL'));
  const isList =
    sentTo(map.ownStatements(reader.step('SLCT')), callerNames(use.code).extractionMethod).length > 0 ||
    ofKind(map.ownStatements(reader.step('SLCT')), 'if').length > 0;
  const constant = isList ? comparedIn(listing, use.code) : [];
  // In a selection, a key that comes from the field of its own code looks like an identifier.
  const lookalikes = withData
    ? []
    : (withoutData?.sent ?? []).filter(({ to }) => constant.includes(elementOfName(to)));
  const keys = [...lookalikes, ...((withData ?? withoutData)?.keys ?? [])];
  const loaded = withoutData && [...withoutData.sent, ...withoutData.keys];
  const parameters =
    loaded?.slice(0, loaded.length - keys.length) ?? parametersAmong(withData?.sent ?? [], own);
  const compared = isList
    ? []
    : comparedIn([...listing, ...map.statements(reader.step('CHCK', 'CALL'))], use.code);
  const keyNames = keys.map(({ to }) => elementOfName(to));
  const identifiers = [
    ...parameters.map(({ to }) => elementOfName(to)),
    ...compared.filter((name) => !keyNames.includes(name)),
  ];
  for (const line of callee.segment.lines) if (identifiers.includes(line.element)) line.key ||= 'U';
  return keys.map(({ from, to }) => ({
    key: elementOfName(to),
    keySource: from,
    controlBreak: constant.includes(elementOfName(to)) ? 'C' : '',
  }));
}

/** The -CS lines of a call. Its Reception and Display are the operations that it asks for. */
export function serverCalls(
  context: RecoveryContext,
  reader: UseReader,
  own: FoundView | undefined,
  callee: FoundView,
): SegmentCall[] {
  const { map, use } = reader;
  const { code, letter, view, category } = use;
  const names = callerNames(code);
  const asked = (label: string): string => textIn(sentTo(map.ownStatements(label), names.operation)[0]);
  const forAllRows = category === 'R' ? asked(stepLabel(view, 'CHUP', categoryWord(category))) : '';
  // A call that updates asks for a check first, so E says nothing of it.
  const checking = reader.updated ? 'M' : asked(reader.step('CHCK')) || 'E';
  const reception = forAllRows || (reader.received ? asked(reader.step('UPDT')) || checking : '');
  const selection = map.statements(reader.step('SLCT'));
  const isGlobal =
    forAllRows !== '' ||
    sentTo(selection, names.rows).some((source) => itemName(source) === 'IRR') ||
    (category === 'R' && sentTo(map.statements(callErrorsLabel(code)), ERROR_ROW).length > 0);
  const steps = [reader.received && reader.step('CHCK'), reader.displayed && reader.step('SLCT')].filter(
    (label) => label !== false,
  );
  const manual =
    steps.length > 0 &&
    steps.every((label) => map.statements(label).length === 0) &&
    !steps.every((label) => map.isHidden(label));
  const head = {
    limitation: map.get(callLabel(code)) ? (manual ? 'U' : '') : 'P',
    reception,
    display: reader.displayed ? (asked(reader.step('SLCT')) === 'U' ? 'U' : 'A') : '',
    previous: reader.parent ?? own?.name ?? '',
    organization: isGlobal ? 'X' : '2',
    descriptionType: '1',
    externalName: calleeInterface(context, map, code).code,
    repositorySegment: callee.segment.code === code ? '' : callee.segment.code,
  };
  const keys = readKeys(context, reader, own, callee, reception);
  const at = context.at(context.entry(names.area)?.first ?? 0);
  return (keys.length > 0 ? keys : [{}]).map((key, rank) =>
    create.segmentCall(at, {
      ...key,
      category: letter === 'A' ? '' : letter,
      segment: code,
      number: digits(rank, 2),
      ...(rank === 0 && head),
    }),
  );
}
