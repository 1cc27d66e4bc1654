/** A decoded file. Line n of the user's file is `lines[n - 1]`, without its line end; one character is one column. */
export interface SourceText {
  file: string;
  lines: string[];
  /** For a part of a file: the number of `lines[0]`. Default: 1. */
  firstLine?: number;
  /** True for a file that is no text in any encoding. It has no lines. */
  binary?: boolean;
  /** True when no line end follows the last line, which may therefore be cut off. */
  unterminated?: boolean;
}

/** Something doubtful in a file that could still be read. */
export interface Notice {
  rule: string;
  severity: 'error' | 'warning' | 'info';
  line: number;
  message: string;
}

export interface DecodedText extends SourceText {
  binary: boolean;
  /** A name that `--encoding` accepts. */
  encoding: string;
  /** How the lines were delimited: `LF`, `CRLF`, `fixed 80`, `variable`… */
  records: string;
  notices: Notice[];
  /** True when some of its characters took several bytes, so that a tool may have miscounted its columns. */
  wide?: boolean;
}

export interface DecodeOptions {
  encoding?: string | undefined;
  /** The length of the records of a file that has no line ends. */
  recordLength?: number | undefined;
  /** The length to try first when `recordLength` is not given, as that of the export layout in use. */
  likelyRecordLength?: number | undefined;
  /** The code pages that fit all the files of the run, the likeliest first. */
  likelyPages?: readonly string[] | undefined;
}

export interface EncodeOptions {
  /** Default: UTF-8. */
  encoding?: string | undefined;
  /** Writes fixed-length records with no line ends. Default: 80 for EBCDIC, otherwise lines that end with LF. */
  recordLength?: number | undefined;
  /** Named in errors. */
  file?: string | undefined;
}
