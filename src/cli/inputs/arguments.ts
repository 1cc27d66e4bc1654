import { DEFAULT_SETTINGS, type Settings } from '../../design/model/index.js';
import type { ReadOptions } from '../../workflows/audit/inputs/reading.js';
import { readText } from '../files.js';

/** The flags of READING_OPTIONS, COPY_OPTION and SETTINGS_OPTION, and `--cache`. */
export interface InputArguments {
  encoding?: string | undefined;
  recordLength?: number | undefined;
  layout?: string | undefined;
  settings?: string | undefined;
  cache?: string | undefined;
  copyPath?: readonly string[] | undefined;
  /** No flag: the code pages of other files of the same run, which were opened before. */
  likelyPages?: readonly string[] | undefined;
}

export async function readOptionsOf(args: InputArguments): Promise<ReadOptions> {
  const { encoding, recordLength, layout, likelyPages } = args;
  const options = { encoding, recordLength, ...(likelyPages && { likelyPages }) };
  if (layout === undefined) return options;
  const { parseLayout } = await import('../../syntax/export/layout-file.js');
  return { ...options, layout: parseLayout(readText(layout), layout) };
}

export async function settingsOf({ settings }: InputArguments): Promise<Settings> {
  if (settings === undefined) return DEFAULT_SETTINGS;
  const { parseSettings } = await import('../../rules/settings.js');
  return parseSettings(readText(settings), settings);
}

/** The command line that learns a layout from the same files, as a shell takes it. */
export function learnCommand(paths: readonly string[], { encoding, recordLength }: InputArguments): string {
  const quoted = (word: string): string =>
    /^[\w./:@%+=,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const flags = [
    ...(encoding === undefined ? [] : ['--encoding', encoding]),
    ...(recordLength === undefined ? [] : ['--record-length', String(recordLength)]),
  ];
  return ['repac learn', ...[...paths, ...flags].map(quoted), '-o site.json'].join(' ');
}
