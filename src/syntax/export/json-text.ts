import { InputError } from '../../source/error.js';

/** Parses JSON, or says at which line it goes wrong. Node's own message is not used: it quotes the text. */
export function parseJson(text: string, file: string): unknown {
  const body = text.replace(/^\uFEFF/, '');
  try {
    return JSON.parse(body);
  } catch (error) {
    const { message } = error as Error;
    const offset = message.includes('end of JSON')
      ? body.length
      : Number(/position (\d+)/.exec(message)?.[1] ?? NaN);
    const line = Number.isNaN(offset) ? 0 : body.slice(0, offset).trimEnd().split('\n').length;
    const cause =
      offset >= body.trimEnd().length
        ? 'it is cut off'
        : 'look for a missing or extra comma, quote or bracket';
    throw new InputError(file, line, `This is not valid JSON: ${cause}.`);
  }
}
