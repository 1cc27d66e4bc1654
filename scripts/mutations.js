/**
 * Edits of fixed-format COBOL whose effect is known by construction. They read lines with their own few patterns and
 * not with repac's tokenizer, so that a fault of the tokenizer cannot excuse itself.
 *
 * An edit takes a line { sequence, text, tag, division, record, embedded, plain, runs, usesTime } and returns the lines that replace
 * it, or undefined where it does not apply. `plain` is `text` with the content of its literals blanked.
 */

const WIDTH = 66;
/** A report this close to an edit points to it: a title box can stand between a label and its code. */
const NEAR = 6;
const CONSTANTS = /^(CONSTANTES-PAC|PACBASE-CONSTANTS|CONSTANTS-PACBASE|PAC-CONSTANTES)$/;
/** Accesses, error routines and subroutines may never be performed. An edit there can be harmless. */
const MAY_BE_UNUSED = /^ (F8|F9[1-9A-Z]|F0[A-Z]|FSERVER-ERR)/i;
const TITLE = /^ N[0-9A-Z]{2,4}\.|^ +NOTE \*|^ +\*.*\*\.?$/;

/** A small seeded generator (mulberry32). */
export function seeded(seed) {
  const below = (limit) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * limit);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const readings = new Map();

/** What a text says by itself. Most texts come back in every trial. */
function read(text) {
  if (!readings.has(text)) {
    const plain = text.replace(/'[^']*'?|"[^"]*"?/g, (literal) => `'${'_'.repeat(literal.length - 1)}`);
    const live = /^ +\S/.test(text) && !TITLE.test(text);
    const [division, record] = [/(\w+) +DIVISION/, /^ 01 +([\w-]+)/].map((pattern) =>
      live ? pattern.exec(plain)?.[1] : undefined,
    );
    readings.set(text, {
      plain,
      live,
      division,
      record,
      opens: live && /EXEC/.test(plain),
      closes: live && /END-EXEC/.test(plain),
    });
  }
  return readings.get(text);
}

/**
 * Adds to each line where it stands. `code` is false on comments, titles and the lines of a continued literal.
 * `runs` is false where control may never come.
 */
function survey(lines) {
  let [division, record, isOpen, runs] = ['IDENTIFICATION', '', false, true];
  const usesTime = lines.some(({ text }) => /TIMGN(?! +PIC)/i.test(text));
  return lines.map(({ sequence, text, tag }, index) => {
    const { plain, live, opens, closes, division: header, record: name } = read(text);
    const embedded = isOpen || opens;
    [division, record, isOpen] = [header ?? division, name ?? record, embedded && !closes];
    const code = live && !lines[index + 1]?.text.startsWith('-');
    if (live && /^ F/i.test(text) && division === 'PROCEDURE') runs = !MAY_BE_UNUSED.test(text);
    return { sequence, text, tag, plain, code, division, record, embedded, runs, usesTime };
  });
}

const withText = (line, text) =>
  text.trimEnd().length <= WIDTH ? [{ ...line, text: text.trimEnd() }] : undefined;
const added = (text) => ({ sequence: '', text, tag: '' });

/** Replaces one match of a pattern outside literals. */
function swap(pattern, replace) {
  return (line, random) => {
    const match = random.pick([...line.plain.matchAll(pattern)]);
    if (!match) return undefined;
    const old = line.text.slice(match.index, match.index + match[0].length);
    const text = typeof replace === 'string' ? replace : replace(old, random);
    if (text === undefined || text === old) return undefined;
    return withText(line, line.text.slice(0, match.index) + text + line.text.slice(match.index + old.length));
  };
}

const when = (test, edit) => (line, random, next) => (test(line) ? edit(line, random, next) : undefined);
const isCode = (line) => line.code && line.division !== 'IDENTIFICATION' && /\w/.test(line.plain);
const isProcedure = (line) => isCode(line) && line.division === 'PROCEDURE' && !/DIVISION/.test(line.plain);
const isData = (line) => isCode(line) && line.division === 'DATA';
const isCobol = (line) => isCode(line) && !line.embedded;
const hasOwnLiterals = (line) => isCode(line) && !(line.division === 'DATA' && CONSTANTS.test(line.record));
const isStatement = (line) => isProcedure(line) && /^ {5,}(MOVE|ADD|PERFORM|DISPLAY|GO) /.test(line.plain);
/** A line that does something or takes storage. A label, an EXIT or a jump may be of no use. */
const isNeeded = (line) =>
  (isStatement(line) && !/^ +(GO|PERFORM) /.test(line.plain)) ||
  (isData(line) && /^ +\d+ .* PIC/.test(line.plain));
const goesOn = (next) => next !== undefined && isStatement(next) && isNeeded(next);
const LITERAL = /'_+(?=$|[^_])/g;

export const DRIFTS = {
  'period removed': (line, random, next) =>
    isProcedure(line) && / ELSE GO TO /.test(line.plain) && goesOn(next)
      ? swap(/\.$/g, '')(line, random)
      : undefined,
  'period added': (line, random, next, previous) =>
    isStatement(line) && !line.text.endsWith('.') && /^ +IF [^.]*$/.test(previous.plain) && goesOn(next)
      ? withText(line, `${line.text}.`)
      : undefined,
  'blank added to a literal': when(
    hasOwnLiterals,
    swap(LITERAL, (old) => (/^. *.$/.test(old) ? undefined : `${old[0]} ${old.slice(1)}`)),
  ),
  'letter case in a literal': when(
    hasOwnLiterals,
    swap(LITERAL, (old) => old.toLowerCase()),
  ),
  'line commented out': when(isNeeded, (line, random) =>
    withText(line, random.pick('*/D') + line.text.slice(1)),
  ),
  'line deleted': when(isNeeded, () => []),
  'line repeated': when(isNeeded, (line) => [line, line]),
  'statement added': when(isStatement, (line) => [added('     MOVE ZERO TO IK'), line]),
  'lines swapped': when(isStatement, (line, random, next) =>
    next && isStatement(next) && next.text.replaceAll(' ', '') !== line.text.replaceAll(' ', '')
      ? Object.assign([next, line], { replaces: 2 })
      : undefined,
  ),
  'name changed': when(
    isNeeded,
    swap(/\b\w+-[\w-]*\w/g, (old) => old.slice(0, -1) + (old.endsWith('Q') ? 'K' : 'Q')),
  ),
  'number changed': when(
    isCode,
    swap(/(?<=\S.*[ (])\d+(?=[ ).]|$)/g, (old) => String(Number(old) + 1)),
  ),
  'relation changed': when(
    isProcedure,
    swap(/ [=<>] /g, (old) => (old === ' = ' ? ' > ' : ' = ')),
  ),
  'NOT removed': when(isProcedure, swap(/ NOT /g, ' ')),
  'AND for OR': when(
    isProcedure,
    swap(/ (AND|OR) /g, (old) => (old === ' OR ' ? ' AND ' : ' OR ')),
  ),
  'picture changed': when(
    isData,
    swap(/(?<=PIC(TURE)? +)S?[X9]/g, (old) => (old.endsWith('X') ? '9' : 'X')),
  ),
  'usage changed': when(isData, swap(/COMP(UTATIONAL)?-3/g, 'COMP')),
  'comma removed from SQL': when((line) => isCode(line) && line.embedded, swap(/,/g, ' ')),
  'code pushed past column 72': when(
    (line) => isStatement(line) && !line.plain.includes("'"),
    (line) => {
      const pushed = line.text.padStart(WIDTH + 2);
      return [{ ...line, text: pushed.slice(0, WIDTH).trimEnd(), tag: pushed.slice(WIDTH) }];
    },
  ),
  'program made INITIAL': (line) =>
    /^ PROGRAM-ID\. +\w+\.$/.test(line.text)
      ? withText(line, `${line.text.slice(0, -1)} IS INITIAL.`)
      : undefined,
};

const SYNONYMS = {
  PICTURE: 'PIC',
  'COMPUTATIONAL-3': 'COMP-3',
  ZERO: 'ZEROS',
  SPACE: 'SPACES',
  THRU: 'THROUGH',
};
const isAreaB = (line) => isCode(line) && /^ {5}/.test(line.text);

export const HARMLESS = {
  'sequence number changed': (line) => [{ ...line, sequence: 'FIX042' }],
  'tag changed': (line) => [{ ...line, tag: 'CHG00042' }],
  'tag stripped': (line) => (line.tag ? [{ ...line, tag: '' }] : undefined),
  'blanks added': when(isAreaB, swap(/ (?=\S)/g, '   ')),
  'blanks removed': when(isCode, swap(/(?<=\S) {2,}/g, ' ')),
  'line broken': when(isCode, (line, random) => {
    const blank = random.pick([...line.plain.matchAll(/(?<=\S) +(?=\S)/g)]);
    const rest = blank && withText(added(''), `     ${line.text.slice(blank.index).trim()}`);
    return rest && [{ ...line, text: line.text.slice(0, blank.index) }, ...rest];
  }),
  'lines joined': when(isCode, (line, random, next) => {
    const joined = next && isAreaB(next) && withText(line, `${line.text} ${next.text.trim()}`);
    return joined ? Object.assign(joined, { replaces: 2 }) : undefined;
  }),
  'comment added': when(isCode, (line) => [added(`*${line.text.slice(1)}`), line]),
  'comment removed': (line) => (line.text.startsWith('*') ? [] : undefined),
  'blank line added': when(isCode, (line) => [added(''), line]),
  'synonym used': when(
    isCobol,
    swap(/(?<= )(PICTURE|COMPUTATIONAL-3|ZERO|SPACE|THRU)(?=[ .]|$)/g, (old) => SYNONYMS[old]),
  ),
  'lower case': when(
    isCode,
    swap(/(?<= )[A-Z][\w-]+/g, (old) => old.toLowerCase()),
  ),
  'other quotes': when(
    isCobol,
    swap(/(?<= )'_+(?=[ .]|$)/g, (old) => (/^'[^'"]*'$/.test(old) ? `"${old.slice(1, -1)}"` : undefined)),
  ),
  'separator comma added': when((line) => isCobol(line) && isStatement(line), swap(/(?<=\w) (?=TO )/g, ', ')),
  'generation date changed': (line) =>
    line.division === 'DATA' &&
    CONSTANTS.test(line.record) &&
    !line.usesTime &&
    /\d\d:\d\d:\d\d/.test(line.text)
      ? withText(line, line.text.replace(/\d\d:\d\d:\d\d/, '23:58:59'))
      : undefined,
  'author added': (line) =>
    /^ PROGRAM-ID\. +\w+\.$/.test(line.text) ? [line, added(" AUTHOR. THE TEAM'S LEAD.")] : undefined,
};

/** Applies one edit of a table at a random line. Each kind of edit that fits the program is as likely as another. */
export function mutate(lines, table, random) {
  const surveyed = survey(lines);
  for (;;) {
    const [name, edit] = random.pick(Object.entries(table));
    const start = random.below(lines.length);
    for (let step = 0; step < lines.length; step++) {
      // A prime stride visits the lines in an order that favours none.
      const index = (start + step * 1_000_003) % lines.length;
      if (table === DRIFTS && !surveyed[index].runs) continue;
      const replacement = edit(surveyed[index], random, surveyed[index + 1], surveyed[index - 1]);
      if (!replacement) continue;
      const edited = lines.toSpliced(index, replacement.replaces ?? 1, ...replacement);
      const numbered = edited.map(({ sequence, text, tag }, at) => ({ number: at + 1, sequence, text, tag }));
      return { name, line: index + 1, lines: numbered };
    }
  }
}

/**
 * Runs `count` edits of each table on programs { name, lines, compare }, which must not drift as they stand.
 * A harmless trial piles up three rewrites. Every other drift is hidden among three of them.
 */
export function runMutations(programs, count, seed) {
  const random = seeded(seed);
  const result = { missed: [], falseDrift: [], misplaced: [], kinds: new Set() };
  const rewrite = (lines) => {
    const steps = [];
    for (let round = 0; round < 3; round++)
      steps.push(mutate(steps.at(-1)?.lines ?? lines, HARMLESS, random));
    for (const step of steps) result.kinds.add(step.name);
    return { lines: steps[2].lines, name: steps.map((step) => `${step.name} at ${step.line}`).join(', ') };
  };
  for (let trial = 0; trial < count; trial++) {
    const { name, lines, compare } = programs[trial % programs.length];
    const harmless = rewrite(lines);
    if (!['identical', 'equivalent'].includes(compare(harmless.lines).status))
      result.falseDrift.push(`${name}: ${harmless.name}`);
    const drift = mutate(random.below(2) ? lines : harmless.lines, DRIFTS, random);
    result.kinds.add(drift.name);
    const found = compare(drift.lines).differences.filter((difference) => difference.drift);
    const isNear = ({ line, cobol }) => drift.line >= line - NEAR && drift.line <= line + cobol.length + NEAR;
    const label = `${name}: ${drift.name} at ${drift.line}`;
    if (found.length === 0) result.missed.push(label);
    else if (!found.some(isNear)) result.misplaced.push(label);
  }
  return result;
}
