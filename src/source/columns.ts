const SURROGATE = /[\uD800-\uDFFF]/;

/** A line that can be cut by column: a character outside the Basic Multilingual Plane counts once. */
export interface Columns {
  length: number;
  slice(start: number, end?: number): string;
}

export function columnsOf(line: string): Columns {
  if (!SURROGATE.test(line)) return line;
  const characters = Array.from(line);
  return { length: characters.length, slice: (start, end) => characters.slice(start, end).join('') };
}

export function padColumns(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - columnsOf(text).length));
}
