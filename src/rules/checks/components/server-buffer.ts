import type { Repository } from '../../../design/model/index.js';
import { enteredOptions } from '../../../design/options/options-entries.js';
import { findServer } from '../../../design/components/server-interface.js';
import { componentOptions, optionFault, wasAttempted } from '../../option-holders.js';
import { fault, type Fault, type Rule } from '../../rule.js';

function* selections(repository: Repository): Generator<Fault> {
  for (const server of componentOptions(repository)) {
    const { component, scope, options } = server;
    const selection = options.get('SEGMBUFF');
    if (!selection) continue;
    if (!wasAttempted('SERVBUFF', server)) {
      yield optionFault(
        selection,
        'SEGMBUFF selects Segments of the server buffer, and there is none. Enter SERVBUFF=<Data Structure>.',
      );
    }
    const entries = enteredOptions(component, scope).entries.filter(
      ({ option }) => option?.name === 'SEGMBUFF',
    );
    const most = entries[0]?.option?.repeats ?? Infinity;
    const extra = entries[most];
    if (extra) {
      yield fault(
        component,
        'SEGMBUFF',
        extra.at,
        `${component.code} enters SEGMBUFF ${entries.length} times, and the limit is ${most}. Put up to 10 Segments in each.`,
      );
    }
  }
}

/** The monitor hands the buffer to the components, so all must describe the same one. */
function* agreement(repository: Repository): Generator<Fault> {
  const all = new Map(componentOptions(repository).map((one) => [one.component, one]));
  for (const folder of repository.design.folders) {
    const optionsOf = (code: string): ReturnType<typeof all.get> => {
      const server = findServer(code, repository.scope(folder.library));
      return server && all.get(server);
    };
    const monitor = optionsOf(folder.monitor);
    const buffer = monitor?.options.value('SERVBUFF');
    if (!monitor || (!buffer && wasAttempted('SERVBUFF', monitor))) continue;
    const other = folder.nodes
      .flatMap(({ server }) => optionsOf(server) ?? [])
      .filter(({ component, scope }) => scope.dialogOf(component))
      .find((server) => {
        const own = server.options.value('SERVBUFF');
        return own
          ? own !== buffer
          : buffer && !wasAttempted('SERVBUFF', server) && !server.options.get('SEGMBUFF');
      });
    const buffers = [buffer, other?.options.value('SERVBUFF')];
    // A buffer that does not exist has its own finding.
    if (!other || buffers.some((code) => code && repository.codesUnder('segments', code).length === 0))
      continue;
    const { code, at } = monitor.component;
    const message = `In Folder ${folder.code}, monitor ${code} has server buffer ${buffer || '(none)'} and ${other.component.code} has ${other.options.value('SERVBUFF') || '(none)'}. Enter the same SERVBUFF on both.`;
    yield fault(monitor.component, 'SERVBUFF', monitor.options.at('SERVBUFF') ?? at, message);
  }
}

/** An export with no Folder at all may just have left them out. */
function* outsideFolders(repository: Repository): Generator<Fault> {
  const served = new Set(
    repository.design.folders.flatMap(({ nodes }) => nodes.map(({ server }) => server.slice(0, 2))),
  );
  for (const { component, options } of served.size > 0 ? componentOptions(repository) : []) {
    const buffer = options.get('SERVBUFF');
    if (!buffer || component.type !== 'S' || served.has(component.code.slice(0, 2))) continue;
    yield {
      ...optionFault(
        buffer,
        `A server buffer exists only in a Folder, and no Folder uses Dialog ${component.code.slice(0, 2)}. Add the Folder, or remove SERVBUFF.`,
      ),
      severity: 'info',
    };
  }
}

export default {
  name: 'server-buffer',
  severity: 'error',
  summary:
    'SEGMBUFF stands without SERVBUFF or more than 10 times, or a monitor and the components of its Folder differ in SERVBUFF. A note when no Folder uses the buffer.',
  check: (repository) => [...selections(repository), ...agreement(repository), ...outsideFolders(repository)],
} satisfies Rule;
