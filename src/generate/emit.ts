import { finding, type DesignLine, type Position } from '../design/model/index.js';
import { openQuote } from '../syntax/parser/quotes.js';
import type { GeneratedLine, Generation, Origin, Role } from './types.js';

/** Makes lines from columns 7-72. A text may hold several lines; false and '' give none. */
export type Emit = (...texts: (string | false | undefined)[]) => GeneratedLine[];

/** A design record, with the entity that holds it when that is not the program. */
export type Source = DesignLine & { owner?: string };

export function originOf(generation: Generation, source: Source = generation.entity): Origin {
  return { entity: source.owner ?? generation.entity.code, file: source.at.file, line: source.at.line };
}

/** A line feed inside a literal is data, as it can be in a host's records. */
function linesIn(text: string): string[] {
  const lines: string[] = [];
  for (const piece of text.split('\n')) {
    const previous = lines.at(-1) ?? '';
    if (!previous.startsWith('*') && openQuote(previous)) lines[lines.length - 1] += `\n${piece}`;
    else lines.push(piece);
  }
  return lines;
}

/** For lines that hold the user's text, which is written as it stands. */
export function emitter(role: Role, origin: Origin, tag: string): Emit {
  return (...texts) => {
    const lines: GeneratedLine[] = [];
    for (const text of texts) {
      if (!text) continue;
      for (const line of text.includes('\n') ? linesIn(text) : [text]) {
        if (line) lines.push({ text: line.trimEnd(), tag, role, origin });
      }
    }
    return lines;
  };
}

/** For lines that the generator owns. They carry the program's code, and `'` becomes the profile's quote. */
export function standard(generation: Generation, source?: Source, role: Role = 'skeleton'): Emit {
  const emit = emitter(role, originOf(generation, source), generation.entity.code);
  if (generation.profile.quote === 'single') return emit;
  return (...texts) => emit(...texts.map((text) => text && withQuote(generation, text)));
}

export function quoteOf(generation: Generation): string {
  return generation.profile.quote === 'single' ? "'" : '"';
}

export function withQuote(generation: Generation, text: string): string {
  return generation.profile.quote === 'single' ? text : text.replaceAll("'", '"');
}

export function literal(generation: Generation, content: string): string {
  const quote = quoteOf(generation);
  return quote + content.replaceAll(quote, quote + quote) + quote;
}

/** Ends the last line with a period. */
export function withPeriod(lines: GeneratedLine[]): GeneratedLine[] {
  const last = lines.findLast(({ text }) => text !== '' && !text.startsWith('*') && !text.startsWith('/'));
  if (last && !last.text.endsWith('.')) last.text += '.';
  return lines;
}

/** Adds lines to a list of any length, which a spread argument cannot. */
export function append<T>(list: T[], items: readonly T[]): void {
  for (const item of items) list.push(item);
}

export function digits(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

/** Says that a value of the design asks for code that repac does not write. The program is then at best unverified. */
export function notGenerated(generation: Generation, at: Position, subject: string, message: string): void {
  const { findings, entity } = generation;
  // Fewer than `cannotGenerate` allows, so that these never crowd out an error.
  if (
    findings.length < 50 &&
    !findings.some((other) => other.line === at.line && other.file === at.file && other.message === message)
  )
    findings.push({
      ...finding('not-generated', 'warning', entity.code, subject, at, message),
      unverified: true,
    });
}

/** Says that a part of the design could not be generated, so that the program is incomplete. */
export function cannotGenerate(generation: Generation, at: Position, subject: string, message: string): void {
  const known = generation.findings.some(
    (other) => other.line === at.line && other.file === at.file && other.message === message,
  );
  if (!known && generation.findings.length < 100)
    generation.findings.push(
      finding('cannot-generate', 'error', generation.entity.code, subject, at, message),
    );
}
