import type { Row } from './kinds.js';

/**
 * A literal can hold a line feed, a tab or an escape, which no line of text survives. The record gets a stand-in, and an
 * overflow record of this name says what belongs there: `operands:12:0A` is a line feed at the 12th character.
 */
export const CONTROLS = 'controls';

const STAND_IN = '?';
const CONTROL = /\p{Cc}/u;

export const hasControls = (text: string): boolean => CONTROL.test(text);

/** The text with stand-ins, and one note for each of them. */
export function hideControls(field: string, text: string): { text: string; notes: string[] } {
  const notes: string[] = [];
  const characters = Array.from(text, (character, index) => {
    if (!hasControls(character)) return character;
    notes.push(
      `${field}:${index + 1}:${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
    );
    return STAND_IN;
  });
  return { text: characters.join(''), notes };
}

/** Puts the control characters back. False when a note points at no stand-in, as after an edit of the record. */
export function restoreControls(row: Row, notes: string): boolean {
  for (const note of notes.trim().split(/ +/)) {
    const [, field = '', position, code = ''] = /^(\w+):(\d+):([0-9A-F]{2})$/i.exec(note) ?? [];
    const value = row[field];
    const characters = typeof value === 'string' ? Array.from(value) : [];
    const control = String.fromCharCode(parseInt(code, 16));
    if (characters[Number(position) - 1] !== STAND_IN || !hasControls(control)) return false;
    row[field] = characters.with(Number(position) - 1, control).join('');
  }
  return true;
}
