/** The refusal of one input. `line` is 0 when the cause is the whole file, and `column` when it is the whole line. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly file: string,
    readonly line: number,
    readonly reason: string,
    readonly column = 0,
  ) {
    super(`${file}${line > 0 ? `:${line}` : ''}${column > 0 ? `:${column}` : ''}: ${reason}`);
  }
}
