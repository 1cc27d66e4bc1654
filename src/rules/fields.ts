import type { DesignLine } from '../design/model/index.js';
import type { Fault } from './rule.js';
import { listed } from './wording.js';

/** For some fields of a line: their name in a message, and the values that they take. */
export type FieldValues<T> = { [K in keyof T]?: readonly [label: string, values: readonly string[]] };

export function unknownValues<T extends DesignLine>(
  entity: string,
  line: T,
  fields: FieldValues<T>,
): Fault[] {
  const faults: Fault[] = [];
  for (const field in fields) {
    const [label, values] = fields[field] ?? ['', []];
    const value = String(line[field]);
    if (values.includes(value) || hasParameter(value)) continue;
    faults.push({
      entity,
      subject: value,
      at: line.at,
      message: `${value} is not a known ${label}. Use ${listed(values, 'or')}.`,
    });
  }
  return faults;
}

/** Whether a merged line still holds a Macro parameter, because its call gives no value. That is reported once, at the call. */
export function hasParameter(text: string): boolean {
  return /\$[0-9A-J]/.test(text);
}
