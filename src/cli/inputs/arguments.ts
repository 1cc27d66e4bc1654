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
}

export async function readOptionsOf({
  encoding,
  recordLength,
  layout,
}: InputArguments): Promise<ReadOptions> {
  if (layout === undefined) return { encoding, recordLength };
  const { parseLayout } = await import('../../syntax/export/layout-file.js');
  return { encoding, recordLength, layout: parseLayout(readText(layout), layout) };
}

export async function settingsOf({ settings }: InputArguments): Promise<Settings> {
  if (settings === undefined) return DEFAULT_SETTINGS;
  const { parseSettings } = await import('../../rules/settings.js');
  return parseSettings(readText(settings), settings);
}
