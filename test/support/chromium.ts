import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describeNeeding } from './needs.js';

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

export const describeWithChromium = describeNeeding('Chromium', executablePath !== undefined);

/** Playwright adds the flags that turn off background networking, and the one that root needs. */
export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
