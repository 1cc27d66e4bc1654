import type { Layout } from '../../syntax/export/layout.js';

export interface LearnedField {
  /** The field's name in a layout, or `owner` or `library` for the columns that name those. */
  name: string;
  /** As a layout writes them. Empty for a field whose value the line code implies. */
  columns: string;
  /** Where the columns come from: the user's layout, values of the COBOL, regeneration, known codes, or the look alone. */
  source: 'given' | 'values' | 'regeneration' | 'references' | 'shape';
  /** The evidence in words. */
  evidence: string;
  undecided: boolean;
}

export interface LearnedCode {
  code: string;
  /** The kind of record, or `ignored`. */
  record: string;
  records: number;
  fields: LearnedField[];
  /** The fields that no record fills. They have no columns. */
  blank: string[];
  /** Columns with text that repac has no use for. */
  unused: string[];
  /** Groups of fields that have the same values in every record, so that their columns could be swapped. */
  lookalikes: string[][];
}

/** Something that the inputs do not settle, and that affects the COBOL or a warning. */
export interface Doubt {
  /** The line code; '' when the doubt is about the whole export. */
  code: string;
  fields: string[];
  message: string;
  /** What would settle it. */
  advice: string;
}

export interface Learning {
  layout: Layout;
  /** True when there is no doubt. */
  fits: boolean;
  records: number;
  /** The lines at the head of the files that are no records. */
  headerLines: number;
  /** Whether each line names its owner, or follows its definition. */
  linesNameOwner: boolean;
  codes: LearnedCode[];
  doubts: Doubt[];
  /** The Pacbase programs among the COBOL, by how they come back through the layout. */
  programs: {
    total: number;
    regenerated: number;
    unverified: string[];
    different: string[];
    withoutDesign: string[];
  };
}
