/** The picture of each date and time format code. */
export const DATE_PICTURES: Readonly<Record<string, string>> = {
  D: 'X(6)',
  I: 'X(6)',
  C: 'X(8)',
  S: 'X(8)',
  E: 'X(8)',
  M: 'X(10)',
  G: 'X(10)',
  T: 'X(8)',
  TS: 'X(26)',
};

/** The COBOL clause of each usage code. Only D and 3 are documented; the others are assumed. */
export const USAGES: Readonly<Record<string, string>> = {
  D: '',
  '3': 'COMPUTATIONAL-3',
  C: 'COMPUTATIONAL',
  B: 'BINARY',
  P: 'PACKED-DECIMAL',
  F: 'COMPUTATIONAL-1',
  '2': 'COMPUTATIONAL-2',
  N: 'COMPUTATIONAL-4',
  '5': 'COMPUTATIONAL-5',
  '6': 'COMPUTATIONAL-6',
  Y: 'COMPUTATIONAL-X',
  I: 'DISPLAY-1',
  U: 'INDEX',
  W: 'POINTER',
  X: 'SIGN TRAILING SEPARATE',
  Z: 'SIGN LEADING SEPARATE',
};

/** The usages that take no picture, with their size in bytes. */
const FIXED_SIZES: Readonly<Record<string, number>> = {
  'COMPUTATIONAL-1': 4,
  'COMPUTATIONAL-2': 8,
  INDEX: 4,
  POINTER: 4,
};

export function takesNoPicture(usage: string): boolean {
  return usage in FIXED_SIZES;
}

/** The COBOL picture of a format: a date code, or a picture that may leave out the 9 after V. */
export function pictureOf(format: string): string {
  return DATE_PICTURES[format] ?? format.replace('V(', 'V9(');
}

/** The format of a picture, shortened where it would pass the 10 characters of a record's field. */
export function formatOf(picture: string): string {
  return picture.length > 10 ? picture.replace('V9(', 'V(') : picture;
}

const lengths = new Map<string, number>();

/** How many positions a picture has; S, V and P take none. */
export function pictureLength(picture: string): number {
  let length = lengths.get(picture);
  if (length === undefined) {
    length = 0;
    for (const [, symbol = '', count] of picture.toUpperCase().matchAll(/([^()])(?:\((\d+)\))?/g)) {
      if (!'SVP'.includes(symbol)) length += Number(count ?? 1);
    }
    if (lengths.size < 10_000) lengths.set(picture, length);
  }
  return length;
}

export function isNumericPicture(picture: string): boolean {
  return /^(?:[S9VP](?:\(\d+\))?)+$/i.test(picture);
}

/** The size in bytes of an elementary item on IBM COBOL. `usage` is the clause in full, or '' for DISPLAY. */
export function byteLength(picture: string, usage: string): number {
  const length = pictureLength(picture);
  switch (usage) {
    case '':
      return length;
    case 'COMPUTATIONAL-3':
    case 'PACKED-DECIMAL':
      return Math.floor(length / 2) + 1;
    case 'COMPUTATIONAL-6':
      return Math.ceil(length / 2);
    case 'COMPUTATIONAL-X':
      return isNumericPicture(picture) ? Math.ceil((length * Math.log2(10)) / 8) : length;
    case 'DISPLAY-1':
    case 'NATIONAL':
      return 2 * length;
    default:
      if (usage.endsWith('SEPARATE')) return length + 1;
      return FIXED_SIZES[usage] ?? (length <= 4 ? 2 : length <= 9 ? 4 : 8);
  }
}
