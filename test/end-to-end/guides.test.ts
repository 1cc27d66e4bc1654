import { expect, test } from '@jest/globals';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { repac } from '../support/cli.js';
import { scratchFolder } from '../support/gnucobol.js';

/** What the guides write, which goes to a scratch folder here. */
const OUTPUTS = /^(?:known\.txt|design\.txt|site\.json|migrated|resolved|generated|clean)\b/;

const blocksOf = (page: string, language: string) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, block]) => block!);

test.each(['README.md', ...readdirSync('docs/guides').map((name) => `docs/guides/${name}`)])(
  'the commands of %s print what it shows',
  async (path) => {
    const folder = scratchFolder();
    const page = readFileSync(path, 'utf8');
    const sessions = blocksOf(page, 'console').flatMap((block) => block.split(/^\$ repac /m).slice(1));
    expect(sessions).not.toEqual([]);
    for (const session of sessions) {
      const [command = '', ...shown] = session.trimEnd().split('\n');
      const { stdout, stderr } = await repac(
        ...command.split(' ').map((word) => (OUTPUTS.test(word) ? join(folder, word) : word)),
      );
      for (const line of shown)
        expect(`\n${stdout}${stderr}`).toContain(
          line.endsWith('…') ? `\n${line.slice(0, -1)}` : `\n${line}\n`,
        );
    }
    for (const code of blocksOf(page, 'cobol'))
      expect(readFileSync(join(folder, 'clean/BLB040.cbl'), 'utf8')).toContain(code);
  },
);

test('every link of the manual leads to a file, and to a heading of it', () => {
  const pages = [
    'README.md',
    ...(readdirSync('docs', { recursive: true }) as string[])
      .filter((name) => name.endsWith('.md'))
      .map((name) => join('docs', name)),
  ];
  const anchorsOf = (path: string) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(
      ([link, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor))
          ? []
          : `${page}: ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});
