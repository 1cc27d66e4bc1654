import { describeSource, type Described } from '../../workflows/descriptions/index.js';
import type { Estate } from '../workers/work.js';
import { mapPrograms, openEstate, type FileJob, type FileResult, type Setup } from './reading.js';

export default function start(
  { options, settings }: Setup,
  estate: Estate,
): (job: FileJob) => FileResult<Described | undefined> {
  const { designs } = openEstate(estate, options);
  return (job) => mapPrograms(job, options, (source) => describeSource(source, designs, settings));
}
