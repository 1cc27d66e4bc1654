/** Where a record stands in the user's files: in an export, or in the COBOL it was recovered from. */
export interface Position {
  file: string;
  line: number;
}

/** Any line of a design. A blank text field is '', and a blank numeric field is 0. */
export interface DesignLine {
  at: Position;
}

/** A -G line. Kind: C comment, E error message, G generation element, O option. */
export interface GeneralLine extends DesignLine {
  kind: string;
  number: string;
  type: string;
  text: string;
  inputAid: string;
}

/** A definition. `library` is '' when no context line stands above it. */
export interface Entity extends DesignLine {
  library: string;
  code: string;
  name: string;
  general: GeneralLine[];
}

/** One named option of a generation profile, on a Library or on a single program. */
export interface ProfileLine extends DesignLine {
  option: string;
  value: string;
}

/** A Library inherits the entities, profile and options of its parent. */
export interface Library extends Entity {
  parent: string;
  profile: ProfileLine[];
}

/** A `*` line, without its password. */
export interface Context extends DesignLine {
  user: string;
  library: string;
  session: string;
  status: string;
}

/** A record whose line code no layout knows. */
export interface UnknownRecord extends DesignLine {
  library: string;
  text: string;
}

/** One line of an Input Aid: a fixed label, then the value that a caller types or the default. */
export interface InputAidLine extends DesignLine {
  number: string;
  label: string;
  length: number;
  value: string;
}

/** A form that -G lines call. Type O holds generation options. */
export interface InputAid extends Entity {
  type: string;
  lines: InputAidLine[];
}
