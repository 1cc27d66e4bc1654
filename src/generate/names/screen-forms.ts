/** A name with variable parts. Called, it writes the name; `read` gives the parts back, or undefined for another name. */
export interface NameForm<Parts extends string[]> {
  (...parts: Parts): string;
  read(name: string): Parts | undefined;
}

/** What a variable part of a name can hold. */
export const PART = {
  category: '[ARZ]',
  segment: '[^-]{4}',
  element: '[^-]{1,6}',
  component: '[^-]{1,8}',
} as const;

/** Declares a name once, for the generator and for recovery: ``nameForm`F25${PART.category}-${PART.segment}` ``. */
export function nameForm<Parts extends string[]>(
  fixed: TemplateStringsArray,
  ...parts: Parts
): NameForm<{ [Rank in keyof Parts]: string }> {
  type Values = { [Rank in keyof Parts]: string };
  const pattern = new RegExp(`^${String.raw(fixed, ...parts.map((part) => `(${part})`))}$`);
  return Object.assign((...values: Values) => String.raw(fixed, ...values), {
    read: (name: string) => pattern.exec(name)?.slice(1) as Values | undefined,
  });
}
