// Writes the tables of rules and options into the manual, from the built code. With --check, only compares.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { OPTIONS, TARGET_NAMES } from '../dist/design/options/options-table.js';
import { OTHER_FINDINGS } from '../dist/rules/other-findings.js';
import { RULES } from '../dist/rules/registry.js';

const COMPONENTS = ['screen', 'client', 'server', 'monitor'];

function entities(targets) {
  const everyComponent = COMPONENTS.every((target) => targets.includes(target));
  const named = targets.filter((target) => !everyComponent || !COMPONENTS.includes(target));
  return [...named.map((target) => TARGET_NAMES[target]), ...(everyComponent ? ['components'] : [])].join(
    ', ',
  );
}

function effect({ acts, actsUnder, lacks, idle }) {
  const generated =
    acts.length > 0 &&
    `generated in ${entities(acts)}${actsUnder ? ` under ${actsUnder.join(' and ')}` : ''}`;
  const reported = lacks.length > 0 && `reported in ${entities(lacks)}`;
  return [generated, reported].filter(Boolean).join('; ') || `none: ${idle}`;
}

function optionRow({
  name,
  short,
  meaning,
  targets,
  level,
  platforms,
  values,
  default: usual,
  byPlatform,
  ...effects
}) {
  const place = { dialog: ' (on the Dialog)', instance: ' (not on the Dialog)' }[level] ?? '';
  return [
    `\`${name}\`${short ? `, \`${short}\`` : ''}`,
    meaning,
    entities(targets) + place,
    platforms?.join(', ') ?? '',
    values.text,
    byPlatform ? 'by platform' : (usual ?? ''),
    effect(effects),
  ];
}

const TABLES = {
  'rules.md': {
    rules: [
      ['Rule', 'Severity', 'Reports that'],
      ...RULES.map(({ name, severity, summary, recovered }) => [
        `\`${name}\`${recovered ? ' †' : ''}`,
        severity,
        summary,
      ]),
    ],
    findings: [
      ['Finding', 'Severity', 'Stage', 'Reports that'],
      ...OTHER_FINDINGS.map(({ name, severity, stage, summary }) => [
        `\`${name}\``,
        severity,
        stage,
        summary,
      ]),
    ],
  },
  'options.md': {
    options: [
      ['Option', 'Meaning', 'Entities', 'Only under', 'Values', 'Default', 'Effect in repac'],
      ...OPTIONS.map(optionRow),
    ],
  },
};

function markdown([head, ...rows]) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

for (const [page, tables] of Object.entries(TABLES)) {
  const file = new URL(`../docs/reference/${page}`, import.meta.url);
  const before = readFileSync(file, 'utf8');
  let text = before;
  for (const [name, rows] of Object.entries(tables)) {
    const place = new RegExp(`(<!-- table: ${name} -->\n)(?:\n(?:\\|.*\n)+)?`);
    if (!place.test(text)) throw new Error(`docs/reference/${page} has no mark for the table ${name}.`);
    text = text.replace(place, (_, mark) => `${mark}\n${markdown(rows)}\n`);
  }
  text = await format(text, { ...(await resolveConfig(file)), parser: 'markdown' });
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (text !== before) {
    console.error(`docs/reference/${page} differs from the code. Run: node scripts/doc-tables.js`);
    process.exitCode = 1;
  }
}
