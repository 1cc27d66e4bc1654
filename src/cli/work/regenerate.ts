import type { Generable, Settings } from '../../design/model/index.js';
import { digestAsWritten } from '../../workflows/audit/recovery.js';
import type { Estate } from '../workers/work.js';
import { openEstate } from './reading.js';

/** Gives the digest of what the entity of this key generates, for the proof of a recovered design. */
export default function start(settings: Settings, estate: Estate): (key: string) => string | undefined {
  const { repository, designs } = openEstate(estate);
  return (key) => digestAsWritten(designs.byKey.get(key) as Generable, repository, settings);
}
