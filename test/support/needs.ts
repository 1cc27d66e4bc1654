import { describe } from '@jest/globals';

/** Declares suites that need something of the machine. Without it a suite is skipped aloud, or fails if REPAC_REQUIRE_TOOLS is set. */
export const describeNeeding = (tool: string, isThere: boolean) => (name: string, suite: () => void) => {
  if (isThere) return describe(name, suite);
  if (process.env.REPAC_REQUIRE_TOOLS)
    throw new Error(`"${name}" needs ${tool}, and this machine does not have it.`);
  process.stderr.write(`SKIPPED "${name}": it needs ${tool}.\n`);
  return describe.skip(name, suite);
};
