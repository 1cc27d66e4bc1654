// What happened to the sample estate's COBOL after Pacbase generated it. docs/reference/samples.md tells the same story.

/** Puts new columns 7-72 in a line. */
const withText = (line, text) => (line.slice(0, 6) + text.padEnd(66) + line.slice(72)).trimEnd();

/** Changes the one line that matches. An edit by hand leaves its `mark` in columns 1-6, and no tag. */
function rewrite(pattern, replacement, mark) {
  return (lines) => {
    const found = lines.filter((line) => pattern.test(line.slice(6, 72)));
    if (found.length !== 1) throw new Error(`${found.length} lines match ${pattern}, where one should.`);
    const text = found[0].slice(6, 72).replace(pattern, replacement).trimEnd();
    return lines.with(lines.indexOf(found[0]), mark ? mark + text : withText(found[0], text));
  };
}

/** Puts a comment line above the PROCEDURE DIVISION. */
function comment(text) {
  return (lines) => lines.flatMap((line) => (line.startsWith(' PROCEDURE DIV', 6) ? [`      * ${text}`, line] : line));
}

export const EDITS = [
  {
    name: 'generated before the VAT rate of Macro BLMVAT went from 19.6% to 20%',
    programs: ['BLB010', 'BLB030', 'BLB060'],
    steps: [rewrite(/\* 0\.200/, '* 0.196')],
  },
  {
    name: 'harmless changes only',
    programs: ['BLB020'],
    steps: [
      comment('RUNS EVERY NIGHT AFTER BLB010'),
      rewrite(/WT00-TOTAL PICTURE/, 'WT00-TOTAL PIC'),
      rewrite(/DISPLAY {2,}'VAT/, "DISPLAY 'VAT"),
    ],
  },
  {
    name: 'a dropped period puts the final notice under the test for the late fee',
    programs: ['BLB040'],
    steps: [rewrite(/(15 TO RM00-AMOUNT)\./, '$1')],
  },
  {
    name: 'a line commented out, so that a payment no longer clears the delay',
    programs: ['BLB050'],
    steps: [rewrite(/^ ( +MOVE +ZERO TO IV00-LATE)/, '*$1', 'FIX217')],
  },
  {
    name: 'an edit to the skeleton: the archive is extended, not replaced',
    programs: ['BLB070'],
    steps: [rewrite(/OPEN OUTPUT/, 'OPEN EXTEND', 'FIX305')],
  },
  {
    name: 'a widened field',
    programs: ['BLB030'],
    steps: [rewrite(/(RT00-NETAMT +PICTURE +)S9\(7\)/, '$1S9(9)', 'FIX118')],
  },
];

/** Designed, and never put into production. */
export const DESIGN_ONLY = ['BLB080'];
