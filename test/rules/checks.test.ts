import { readdirSync } from 'node:fs';

// One suite loads the cases of every rule, which is ten times quicker than a suite a rule. Run one with `-t <rule>`.
for (const file of readdirSync(new URL('checks/', import.meta.url), {
  recursive: true,
  encoding: 'utf8',
}).sort()) {
  if (file.endsWith('.cases.ts')) await import(`./checks/${file}`);
}
