import {
  TECHNICAL_LENGTH,
  interfaceNote,
  type ServerInterface,
} from '../../design/components/server-interface.js';
import { create, groupBy, type Component } from '../../design/model/index.js';
import { UNKNOWN_INTERFACE, errorTextsNote, type ErrorTexts } from '../../generate/monitor/parts.js';
import {
  FOLDER_VALUES,
  LEFT_CALL,
  NODE_COLUMNS,
  SERVICE_AREA,
  SERVICE_LENGTH,
  TEXT_FIELDS,
  TUXEDO,
  componentLabel,
  errorTextsLabel,
  labelOf,
} from '../../generate/names/monitor.js';
import { digits } from '../../generate/parts.js';
import type { Expression, Statement } from '../../syntax/cobol/index.js';
import type { RecoveryContext } from '../context.js';
import { addNotes, literalOf } from '../online/declarations.js';
import {
  conditionsOf,
  generatedStatements,
  invocationIn,
  movesOf,
  relationsIn,
} from '../online/statements.js';
import { enterOptions } from '../sql/options.js';
import { nameOf } from '../text.js';

/** The rows of the table of Folders. */
export function recoverFolders(context: RecoveryContext, monitor: Component): void {
  const rows = (context.entry(FOLDER_VALUES)?.children ?? []).map((entry) => {
    const text = literalOf(entry);
    let offset = 0;
    const [folder = '', view = '', parent = '', server = '', cardinality = ''] = Object.values(
      NODE_COLUMNS,
    ).map((width) => text.slice(offset, (offset += width)).trimEnd());
    return {
      folder,
      node: create.folderNode(context.at(entry.first), { view, parent, server, cardinality }),
    };
  });
  for (const [code, members] of groupBy(rows, ({ folder }) => folder)) {
    const nodes = members.map(({ node }, rank) => ({
      ...node,
      number: digits((rank + 1) * (members.length < 100 ? 10 : 1), 3),
    }));
    context.builder.design.folders.push(
      create.folder(members[0].node.at, { library: monitor.library, code, monitor: monitor.code, nodes }),
    );
  }
}

const numberOf = (operand: Expression | undefined): number =>
  operand?.kind === 'literal' ? Number(operand.value) || 0 : 0;

/** The length that a call checks, and the place in the component's area of the server buffer that it lends. */
function lengthsIn(statements: readonly Statement[]): Partial<ServerInterface> {
  const check = conditionsOf(statements)
    .flatMap(relationsIn)
    .find(({ subject }) => nameOf(subject) === SERVICE_LENGTH);
  const lent = statements
    .flatMap((statement) => (statement.kind === 'move' ? statement.targets : []))
    .find(({ name, slice }) => name === SERVICE_AREA && slice)?.slice;
  return {
    declaredLength: numberOf(check?.object),
    ...(lent && {
      userBuffer: numberOf(lent.start) - TECHNICAL_LENGTH - 1,
      serverBuffer: numberOf(lent.length),
    }),
  };
}

function errorTextsOf(context: RecoveryContext, component: string): ErrorTexts | undefined {
  const statements = generatedStatements(context, errorTextsLabel(component));
  const call = invocationIn(statements);
  const values = new Map(movesOf(context, statements).map(({ to, value }) => [to, value]));
  const fields = Object.entries(TEXT_FIELDS).map(([field, name]) => [
    field,
    field === 'view' ? values.get(name) : Number(values.get(name)),
  ]);
  return call && fields.every(([, value]) => value)
    ? ({ ...Object.fromEntries(fields), ...call } as ErrorTexts)
    : undefined;
}

/** An interface note for each component that the monitor calls, with the lengths that its call shows. */
export function recoverComponents(context: RecoveryContext, monitor: Component): void {
  const callTypes = new Set<string | undefined>();
  for (const { name, first } of context.program.paragraphs) {
    const [code] = componentLabel.read(name) ?? [];
    if (!code) continue;
    const statements = generatedStatements(context, name);
    const { externalName = code, callType = 'CALL' } = invocationIn(statements) ?? {};
    const server = { ...UNKNOWN_INTERFACE, code, externalName, callType, ...lengthsIn(statements) };
    const texts = errorTextsOf(context, code);
    addNotes(
      monitor,
      [...interfaceNote(server), ...(texts ? errorTextsNote(code, texts) : [])],
      context.at(first),
    );
    callTypes.add(callType);
  }
  const isNamed = callTypes.size === 0;
  if (isNamed) callTypes.add(invocationIn(generatedStatements(context, labelOf('dispatch')))?.callType);
  const [only, other] = callTypes;
  // The notes give each component its call type. The option says the same more plainly where the variant takes it.
  const fitsVariant = monitor.variant !== '' && !context.entry(LEFT_CALL.type);
  if (only === TUXEDO.callType) monitor.variant ||= TUXEDO.variant;
  else if (only && !other && (fitsVariant || (isNamed && only !== 'CALL')))
    enterOptions(monitor, [`CALLSPG=${only}`]);
}
