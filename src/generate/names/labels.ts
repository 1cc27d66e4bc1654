/** The labels of structured code. A block is a function or a subfunction; its code is `50` or `50BA`. */

export const blockLabel = (code: string): string => `F${code}`;

/** `F50BA` gives `50BA`. */
export const blockCodeOf = (label: string): string => label.slice(1);

const BLOCK_LABEL = /^F[0-9][0-9A-Z](?:[0-9A-Z-]?[0-9A-Z])?$/;
export const isBlockLabel = (name: string): boolean => BLOCK_LABEL.test(name);

/** The paragraph that holds a block's title: `N50BA` stands before `F50BA`. */
export const titleLabel = (label: string): string => `N${blockCodeOf(label)}`;
export const isTitleLabel = (name: string): boolean =>
  name.startsWith('N') && isBlockLabel(`F${name.slice(1)}`);

const END = '-FN';
/** The paragraph that closes a block. */
export const endLabel = (label: string): string => label + END;
/** `F50BA-FN` gives `F50BA`. Undefined for a label that closes nothing. */
export const blockEndedBy = (name: string): string | undefined =>
  name.endsWith(END) ? name.slice(0, -END.length) : undefined;

/** The paragraph before the end, which goes round a loop or jumps over the other branches. */
export const exitLabel = (label: string): string => `${label}-900`;

/** In a DO loop: the paragraph that adds the step, the one that tests the limit, and the index. */
export const loopStepLabel = (label: string): string => `${label}-A`;
export const loopTestLabel = (label: string): string => `${label}-B`;
export const loopIndex = (code: string): string => `J${code}R`;

/** The label that a table search loops on, named after its -P line. */
export const searchLabel = (code: string, number: string): string => `${blockLabel(code)}-${number}`;
