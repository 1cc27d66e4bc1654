/** The quote of the literal that is still open at the end of a text, or ''. */
export function openQuote(text: string): string {
  let quote = '';
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (quote ? character === quote : character === "'" || character === '"') quote = quote ? '' : character;
  }
  return quote;
}
