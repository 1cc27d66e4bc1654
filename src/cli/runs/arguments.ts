import type { InputArguments } from '../inputs.js';

/** The paths, with the flags of the reading options, JOBS_OPTION and WRITING_OPTIONS. */
export interface RunArguments extends InputArguments {
  paths: string[];
  jobs?: number | undefined;
  outputEncoding?: string | undefined;
  outputRecordLength?: number | undefined;
}
