/**
 * Notices programs that have lost their head or their end. These tests run on every file before it is parsed, so they
 * look at lines, and claim a cut only where the text could not compile or Pacbase could not have written it.
 */
import { isComment } from '../../syntax/cobol/lines.js';
import type { CobolLine } from '../../syntax/cobol/types.js';

const PROCEDURE = /^ +PROCEDURE +DIVISION\b/i;
const BEFORE_PROCEDURE = /^ +(?:(?:ENVIRONMENT|DATA) +DIVISION|(?:FILE|WORKING-STORAGE|LINKAGE) +SECTION)\b/i;
const INCLUDE = /(?:^| )(?:COPY|-INC|\+\+INCLUDE|INCLUDE)(?: |$)/i;
/** Lines that need no period: directives, and debugging lines, which may be comments. */
const NO_SENTENCE = /^[^ -]|^ +(?:EJECT|SKIP[123]|TITLE|CBL|PROCESS|>>|\*>|\*CBL|\*CONTROL)/i;
/** A paragraph as Pacbase names it: F, the function, the subfunction, and a suffix such as -FN. */
const LABEL = /^ {1,4}(F\d\d[A-Z0-9]*(?:-[A-Z0-9]+)*)(?: +SECTION)? *\./;
/** The same as a person may have typed it: in any case, too far to the right, or with its period on the next line. */
const ANY_LABEL = /^ +(F\d\d[\w-]*)(?: +SECTION\b| *\.| *$)/i;
const JUMP = /(?:PERFORM|THRU|GO +TO|GO) +(F\d\d[A-Z0-9]*(?:-[A-Z0-9]+)*)/g;

const isCode = ({ text }: CobolLine): boolean => text.trim() !== '' && !isComment(text);
const withoutLiterals = (text: string): string =>
  text.replace(/'[^']*'?|"[^"]*"?/g, "''").replace(/\*>.*/, '');

/** Whether code without a header is the rest of a program, and not a copybook. */
export function lacksHead(lines: readonly CobolLine[]): boolean {
  const has = (pattern: RegExp): boolean => lines.some(({ text }) => pattern.test(text));
  const procedure = lines.findIndex(({ text }) => PROCEDURE.test(text));
  if (procedure >= 0 && (has(BEFORE_PROCEDURE) || has(LABEL) || lines.slice(0, procedure).some(isCode)))
    return true;
  if (has(/^ +(?:F9099-ITER-FN\.|END +PROGRAM )/i) || has(/^ 01 +(?:DEBUT-WSS|WSS-BEGIN)\./)) return true;
  return lines.some(({ text, tag }) => tag !== '' && LABEL.exec(text)?.[1]?.endsWith('-FN'));
}

/** Sorts labels as Pacbase orders its paragraphs: letters before digits, and the end of a function after its parts. */
const rankOf = (label: string): string =>
  label
    .replace(/^(F\d\d)(\w*)/, (_, head: string, part: string) => head + part.replace(/\d/g, '~$&'))
    .replace(/-FN$/, '~~');

/** A paragraph that the program goes to, and that would stand after its last one. */
function missingParagraph(procedure: readonly CobolLine[], last: string): string | undefined {
  const lastFunction = last.slice(0, 3);
  const wanted = new Set<string>();
  for (const { text } of procedure) {
    if (!text.includes(' F') || isComment(text)) continue;
    JUMP.lastIndex = 0;
    for (let found = JUMP.exec(text); found; found = JUMP.exec(text)) {
      const label = found[1] as string;
      if (label >= lastFunction && !text.startsWith('-') && withoutLiterals(text).includes(found[0]))
        wanted.add(label);
    }
  }
  if (wanted.size === 0) return undefined;
  for (let index = procedure.length - 1; index >= 0 && wanted.size > 0; index--)
    wanted.delete(ANY_LABEL.exec((procedure[index] as CobolLine).text)?.[1]?.toUpperCase() ?? '');
  const mayCloseLast = (label: string): boolean =>
    label.endsWith('-FN') && !last.startsWith('F9099') && last !== `${lastFunction}-FN`;
  return [...wanted].find((label) => rankOf(label) > rankOf(last) || mayCloseLast(label));
}

/** In its native layout Pacbase closes every function, whether or not anything goes to the closing paragraph. */
function unclosedFunction(procedure: readonly CobolLine[], last: string): string | undefined {
  const name = last.slice(0, 3);
  if (last === `${name}-FN` || last.startsWith('F9099') || procedure.at(-1)?.tag === '') return undefined;
  const labels = new Set(procedure.map(({ text }) => LABEL.exec(text)?.[1] ?? ''));
  const earlier = [...labels].filter((label) => label.length === 3 && label !== name);
  const closesAll = earlier.length >= 2 && earlier.every((label) => labels.has(`${label}-FN`));
  return closesAll && labels.has('F01-FN') && labels.has(name) && !labels.has(`${name}-FN`)
    ? name
    : undefined;
}

/** What shows that the end of a program is missing, as a clause; undefined when nothing does. */
export function signOfLostEnd(lines: readonly CobolLine[]): string | undefined {
  const last = lines.findLast((line) => isCode(line) && !NO_SENTENCE.test(line.text));
  if (!last || /\bEND +PROGRAM\b/i.test(last.text)) return undefined;
  const start = lines.findIndex(({ text }) => PROCEDURE.test(text));
  const includesAfter = (index: number): boolean =>
    lines.slice(index).some((line) => isCode(line) && INCLUDE.test(withoutLiterals(line.text)));
  if (start < 0) {
    const hasBegun = lines.some(({ text }) => BEFORE_PROCEDURE.test(text));
    const named = lines.some((line) => isCode(line) && /\bPROCEDURE\b/i.test(line.text));
    return hasBegun && !named && !includesAfter(-3) ? 'it has no PROCEDURE DIVISION' : undefined;
  }
  const ending = (last.text.startsWith('-') ? last.text : last.text.replace(/\*>[^'"]*$/, '')).trimEnd();
  if (!/(?:\.|END-EXEC)$/i.test(ending) && !INCLUDE.test(ending)) return 'its last sentence has no period';
  const procedure = lines.slice(start);
  const label = LABEL.exec(procedure.findLast(({ text }) => LABEL.test(text))?.text ?? '')?.[1];
  if (label === undefined) return undefined;
  const missing = missingParagraph(procedure, label);
  if (missing)
    return includesAfter(start) ? undefined : `it goes to ${missing}, and ends before that paragraph`;
  const unclosed = unclosedFunction(procedure, label);
  return unclosed && `function ${unclosed} has no ${unclosed}-FN`;
}
