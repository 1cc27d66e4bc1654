/** The values of a batch design that ask for code which repac does not write. Each leaves its program unverified. */
import { SQL_ORGANIZATIONS, type CalledFile } from '../../design/data/files.js';
import type { Program, Report } from '../../design/model/index.js';
import { notGenerated } from '../emit.js';
import type { Generation } from '../types.js';
import { UNIT_PREFIXES } from './file-entries.js';
import { LABEL_PART, labelParts } from './reports.js';

/** For each usage that is generated as another, what it lacks. */
const PARTIAL_USAGES: Readonly<Record<string, string>> = {
  P: 'a principal file (usage P). repac reads it as usage C, without its update area and flags',
  R: 'a result file (usage R). repac writes it at each pass as usage D, whatever happens to the principal file',
  E: 'a file of rejected transactions (usage E). repac writes it at each pass as usage D, without the errors',
  S: 'a selected output (usage S). repac writes all of it as usage D',
  X: 'a table that is loaded in part (usage X). repac loads all of it as usage T',
  J: 'a spooled print file (usage J). repac prints it directly as usage I',
};

/** The values that shape the COBOL, besides blank, for each field that takes one of a few. */
const KNOWN_VALUES = [
  ['organization', 'organization', 'SIVWLDQH2'],
  ['access', 'access mode', 'SRD'],
  ['recording', 'recording mode', 'FVUSN'],
  ['ioMode', 'input-output mode', 'IOERT'],
  ['usage', 'usage', `CDIMNTU${Object.keys(PARTIAL_USAGES).join('')}`],
  ['format', 'format type', 'IES'],
  ['descriptionType', 'description type', '1234'],
  ['level', 'record level', '12345'],
  ['unit', 'unit', Object.keys(UNIT_PREFIXES).join('')],
] as const;

/** Each text follows "File XX". */
function* lacksOfFile({ profile }: Generation, { call, role, keyed }: CalledFile): Generator<string> {
  for (const [field, label, values] of KNOWN_VALUES)
    if (!values.includes(call[field])) yield `has ${label} ${call[field]}, for which repac writes nothing`;
  const isFile = role !== 'area';
  const usage = isFile ? PARTIAL_USAGES[call.usage] : undefined;
  if (usage) yield `is ${usage}`;
  else if ((call.result || call.source) && !'MN'.includes(call.usage || '-'))
    yield `is linked to file ${call.result || call.source}, and repac writes nothing for that link`;
  // On a table of a database, the break level says how many keys a cursor holds constant.
  const breakLevel = SQL_ORGANIZATIONS.includes(call.organization) ? 0 : call.breakLevel;
  if (role !== 'read' && breakLevel + call.syncLevel > 0)
    yield 'has a break or sync level, which repac follows only on a sequential input';
  if (call.fileStatus && (!isFile || role === 'sort'))
    yield 'has a file status, which repac writes only for a file that is opened';
  if (!isFile) return;
  if (!keyed && (call.access === 'R' || call.access === 'D'))
    yield `has access mode ${call.access}, which repac writes only for organization I or V with an access key`;
  if (!keyed && call.accessKey) yield 'has an access key, which repac writes only for organization I or V';
  if (['V', 'U', 'S'].includes(call.recording) && (profile.compiler !== 'ibm' || role === 'sort'))
    yield `has recording mode ${call.recording}, which repac writes only in an FD, and for the compiler ibm`;
  if (call.placement) yield 'has a placement, which repac follows only for a Data Structure that is no file';
}

function noteReport(generation: Generation, report: Report): void {
  const { code, labels, steps, lines } = report;
  for (const { at, operation } of steps)
    if (!['', 'M', 'D', 'S', 'T'].includes(operation))
      notGenerated(
        generation,
        at,
        code,
        `Report ${code} has a step with operation ${operation}, which repac writes as a move. Use M, D, S or T.`,
      );
  for (const { at, part, text } of labels)
    if (part > labelParts(report) || text.length > LABEL_PART)
      notGenerated(
        generation,
        at,
        code,
        `This label of Report ${code} is not printed whole: a label has ${labelParts(report)} parts of ${LABEL_PART} characters.`,
      );
  for (const { at, structure, label, skip } of lines)
    if (structure > 98 || Math.max(label, skip) > 99)
      notGenerated(
        generation,
        at,
        code,
        `This line of Report ${code} cannot be printed: structures go up to 98, and labels and skips to 99.`,
      );
}

/** The COBOL type of a Program, and the compilers of the profile that write it. */
const VARIANTS: Readonly<Record<string, readonly string[]>> = {
  X: ['ibm', 'ibm-osvs'],
  '3': ['microfocus'],
};

export function noteLackingValues(generation: Generation<Program>, files: readonly CalledFile[]): void {
  const { entity, profile } = generation;
  const { variant, at, code } = entity;
  if (variant && !VARIANTS[variant.charAt(0)]?.includes(profile.compiler))
    notGenerated(
      generation,
      at,
      variant,
      `${code} has variant ${variant}, and is written for the compiler ${profile.compiler}. repac has ibm and ibm-osvs for variant X, and microfocus for variant 3; the profile option compiler chooses.`,
    );
  for (const file of files) {
    for (const lack of lacksOfFile(generation, file))
      notGenerated(
        generation,
        file.call.at,
        file.code,
        `File ${file.code} ${lack}. Check its COBOL against Pacbase's.`,
      );
    for (const report of file.reports) noteReport(generation, report);
  }
}
