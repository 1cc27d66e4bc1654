/** Compares paragraphs word for word. */
import type { CobolProgram, Paragraph, Span, Token } from '../../syntax/cobol/index.js';

/** In SQL a double quote delimits a name, so the quotes of an embedded literal count. */
export function sameTokens(ones: readonly Token[], others: readonly Token[]): boolean {
  if (ones.length !== others.length) return false;
  for (let index = 0; index < ones.length; index++) {
    const [one, other] = [ones[index] as Token, others[index] as Token];
    if (one.value !== other.value || one.type !== other.type) return false;
    if (one.embedded && one.type === 'literal' && one.text !== other.text) return false;
  }
  return true;
}

export interface Places {
  first: Span | undefined;
  second: Span | undefined;
}

const headerOf = (paragraph: Paragraph | undefined): Span | undefined =>
  paragraph && { first: paragraph.first, last: paragraph.first };

export function headerDifference(
  one: Paragraph | undefined,
  other: Paragraph | undefined,
): Places | undefined {
  const isSame =
    one &&
    other &&
    one.name === other.name &&
    one.section === other.section &&
    one.priority === other.priority;
  return isSame ? undefined : { first: headerOf(one), second: headerOf(other) };
}

export function sentenceDifference(one: Paragraph, other: Paragraph): Places | undefined {
  if (one.opensWithNote !== other.opensWithNote && one.sentences.length > 0)
    return { first: headerOf(one), second: headerOf(other) };
  for (let index = 0; index < Math.max(one.sentences.length, other.sentences.length); index++) {
    const [a, b] = [one.sentences[index], other.sentences[index]];
    if (!a || !b || a.parsed !== b.parsed || !sameTokens(a.tokens, b.tokens))
      return { first: a && { first: a.first, last: a.last }, second: b && { first: b.first, last: b.last } };
  }
  return undefined;
}

/** The first header that differs or, with `withSentences`, the first header or sentence. */
export function textDifference(
  first: CobolProgram,
  second: CobolProgram,
  withSentences: boolean,
): Places | undefined {
  for (let index = 0; index < Math.max(first.paragraphs.length, second.paragraphs.length); index++) {
    const [one, other] = [first.paragraphs[index], second.paragraphs[index]];
    const found =
      headerDifference(one, other) ??
      (withSentences && one && other ? sentenceDifference(one, other) : undefined);
    if (found) return found;
  }
  return undefined;
}
