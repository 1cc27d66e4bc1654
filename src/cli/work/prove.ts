import { sharingExpansion } from '../../design/macros/macros.js';
import { isProgram, type Finding, type Generable, type Repository } from '../../design/model/index.js';
import type { ProgramResult } from '../../report/result.js';
import { checkProgram } from '../../rules/index.js';
import { designToJson } from '../../syntax/export/json.js';
import { describeDesign } from '../../workflows/audit/describe.js';
import { isGap } from '../../workflows/audit/generation.js';
import type { Evidence } from '../../workflows/migrate/examine.js';
import { proveProgram, type Output, type Proved } from '../../workflows/migrate/proof.js';
import type { Estate } from '../workers/work.js';
import { migrationOptions, type MigrationSetup } from './examine.js';
import { openEstate } from './reading.js';

export interface ProofJob {
  key: string;
  files: Evidence[];
}

export interface ProofResult extends Pick<Output, 'name' | 'lines' | 'complete' | 'findings'> {
  proved: Proved;
  /** For the report. Where one has `against`, it waits for the name of the written file. */
  results: ProgramResult[];
  ofRules: Finding[];
  /** The program's design. */
  json: string;
}

/** What a report says of an output: one result for each of production's files. */
function resultsOf({ entity, name, comparisons, findings }: Output, repository: Repository): ProgramResult[] {
  const design = {
    name,
    design: 'export',
    ...describeDesign(entity, repository.scope(entity.library)),
  } as const;
  if (comparisons.length > 0)
    return comparisons.map(({ file, comparison }) => ({ ...design, file, against: '', ...comparison }));
  const gap = findings.find(isGap);
  const lines = { total: 0, matched: 0 };
  return [
    {
      ...design,
      file: entity.at.file,
      status: gap ? 'failed' : 'design-only',
      lines,
      differences: [],
      ...(gap && { reason: gap.message }),
    },
  ];
}

/** Generates and proves one program. The estate is the migrated design, as it reads back from its file. */
export default function start(setup: MigrationSetup, estate: Estate): (job: ProofJob) => ProofResult {
  const { repository, designs } = openEstate(estate);
  const options = migrationOptions(setup);
  return ({ key, files }) => {
    const entity = designs.byKey.get(key) as Generable;
    return sharingExpansion(entity, repository.scope(entity.library), () => {
      const { output, proved } = proveProgram(entity, repository, files, options);
      const { name, lines, complete, findings } = output;
      return {
        name,
        lines,
        complete,
        findings,
        proved,
        results: resultsOf(output, repository),
        ofRules: checkProgram(entity, repository, options.settings),
        json: designToJson({ [isProgram(entity) ? 'programs' : 'components']: [entity] }),
      };
    });
  };
}
