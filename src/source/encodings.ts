export interface Encoding {
  name: string;
  family: 'unicode' | 'ascii' | 'ebcdic' | 'double-byte';
  /** The number of its table in the `codepage` package. */
  table: number;
  aliases: string[];
  /** A `rare` page is detected only when the usual ones read badly; for `never`, the flag must name it. */
  detection?: 'rare' | 'never';
}

const ebcdic = (number: string, table = Number(number)): Encoding => ({
  name: `ibm-${number}`,
  family: 'ebcdic',
  table,
  aliases: [number, String(Number(number)), number.padStart(5, '0')],
});

/** Within a family, in the order that settles a tie in detection. Pacbase is French, so 297 comes early. */
export const ENCODING_TABLE: readonly Encoding[] = [
  { name: 'utf-8', family: 'unicode', table: 0, aliases: ['ascii', 'usascii', '1208', '65001', 'utf8bom'] },
  { name: 'utf-16le', family: 'unicode', table: 0, aliases: ['utf16', 'ucs2'] },
  { name: 'utf-16be', family: 'unicode', table: 0, aliases: [] },
  { name: 'windows-1252', family: 'ascii', table: 1252, aliases: ['1252', 'ansi'] },
  { name: 'latin-1', family: 'ascii', table: 28591, aliases: ['iso88591', '88591', '819'] },
  { name: 'latin-9', family: 'ascii', table: 28605, aliases: ['iso885915', '885915', '923'] },
  { name: 'ibm-850', family: 'ascii', table: 850, aliases: ['850', 'dos'], detection: 'rare' },
  { name: 'mac-roman', family: 'ascii', table: 10000, aliases: ['macintosh'], detection: 'rare' },
  { name: 'ibm-437', family: 'ascii', table: 437, aliases: ['437'], detection: 'never' },
  { ...ebcdic('037'), aliases: ['037', '37', '00037', 'ebcdic'] },
  ebcdic('297', 20297),
  ebcdic('500'),
  ebcdic('1047'),
  ebcdic('285', 20285),
  ebcdic('273', 20273),
  ebcdic('280', 20280),
  ebcdic('284', 20284),
  ebcdic('277', 20277),
  ebcdic('278', 20278),
  ...['1140', '1147', '1148', '1146', '1141', '1144', '1145', '1142', '1143'].map((number) => ebcdic(number)),
];

/** The double-byte pages of a PC, which are read and never written. */
const DOUBLE_BYTE = Object.entries({
  shift_jis: ['sjis', '932', '943'],
  'euc-jp': [],
  gbk: ['gb2312', '936'],
  big5: ['950'],
  'euc-kr': ['949'],
}).map(([name, aliases]): Encoding => ({ name, family: 'double-byte', table: 0, aliases }));

/** The double-byte pages of a host. */
const HOST_DOUBLE_BYTE = [
  '930',
  '933',
  '935',
  '937',
  '939',
  '1364',
  '1371',
  '1388',
  '1390',
  '1399',
  '5026',
  '5035',
];

export const ENCODINGS: readonly string[] = ENCODING_TABLE.map(({ name }) => name);

function bare(name: string): string {
  return name
    .toLowerCase()
    .replace(/[-_ ]/g, '')
    .replace(/^(?:ibm|cp|ccsid|ebcdic|windows|win)+0?(?=\d{3})|^(?:ibm|cp|ccsid|ebcdic)+(?=\d)/, '');
}

export function findEncoding(name: string): Encoding | undefined {
  const wanted = bare(name);
  return [...ENCODING_TABLE, ...DOUBLE_BYTE].find(
    (entry) => bare(entry.name) === wanted || entry.aliases.includes(wanted),
  );
}

const byName = new Map(ENCODING_TABLE.map((entry) => [entry.name, entry]));

/** For a name of the table, spelled as it is there. */
export const named = (name: string): Encoding => byName.get(name) as Encoding;

/** Why `--flag` does not take this name. */
export function unknownEncoding(name: string, flag: string): string {
  if (HOST_DOUBLE_BYTE.includes(bare(name)))
    return `${name} is a double-byte page of a host, which repac cannot read or write. Transfer the files as text in UTF-8.`;
  const names = [...ENCODINGS, ...(flag === 'encoding' ? DOUBLE_BYTE.map((entry) => entry.name) : [])];
  return `The encoding "${name}" is unknown. --${flag} takes ${names.join(', ')}.`;
}

/** The name of an encoding however it is spelled (`IBM297`, `cp1147`, `ISO-8859-15`); undefined when unknown. */
export function encodingNamed(name: string): string | undefined {
  return findEncoding(name)?.name;
}
