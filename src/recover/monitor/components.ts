import { digits } from '../../generate/emit.js';
import { NODE_COLUMNS, SERVICE_AREA } from '../../generate/monitor/storage.js';
import { create, groupBy, type Component } from '../../design/model/index.js';
import { TECHNICAL_LENGTH, interfaceNote } from '../../design/components/server-interface.js';
import type { RecoveryContext } from '../context.js';
import { addNotes, generatedStatements, invocationIn, literalOf, wordsOf } from '../online/reading.js';
import { enterOptions } from '../sql/options.js';

/** The rows of the table of Folders. */
export function recoverFolders(context: RecoveryContext, monitor: Component): void {
  const rows = (context.entry('FOLDER-VALUES')?.children ?? []).map((entry) => {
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

/** An interface note for each component that the monitor calls, with the lengths that its call shows. */
export function recoverComponents(context: RecoveryContext, monitor: Component): void {
  const callTypes = new Set<string | undefined>();
  for (const { name, first } of context.program.paragraphs) {
    const code = /^F81-C-(\w+)$/.exec(name)?.[1];
    if (!code) continue;
    const statements = generatedStatements(context, name);
    const { externalName = code, callType = 'CALL' } = invocationIn(statements) ?? {};
    const lent = statements.map(wordsOf).find((words) => words[2] === SERVICE_AREA && words[3] === '(') ?? [];
    const [start = TECHNICAL_LENGTH + 1, length = 0] = lent
      .slice(4)
      .flatMap((word) => word.match(/\d+/g) ?? [])
      .map(Number);
    const lengths = {
      userBuffer: start - TECHNICAL_LENGTH - 1,
      serverBuffer: length,
      declaredLength: Number(wordsOf(statements[0]).at(-1)) || 0,
    };
    const unknown = { rows: 0, data: 0, presence: 0, dataErrors: 0, accessErrors: 0 };
    addNotes(
      monitor,
      interfaceNote({ code, externalName, callType, ...lengths, ...unknown }),
      context.at(first),
    );
    callTypes.add(callType);
  }
  if (callTypes.size === 0) callTypes.add(invocationIn(generatedStatements(context, 'F4030'))?.callType);
  const [only] = callTypes;
  enterOptions(monitor, [
    monitor.variant !== '' && callTypes.size === 1 && only !== undefined && `CALLSPG=${only}`,
  ]);
}
