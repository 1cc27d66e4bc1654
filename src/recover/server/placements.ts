import type { CobolProgram, Paragraph } from '../../syntax/cobol/index.js';
import { isSpecificLabel } from '../../generate/server/operators.js';
import { finding, type Finding, type Settings } from '../../design/model/index.js';
import { inactiveMessage, serviceCall } from '../../design/components/services.js';
import { findCarriers, findHeadings, type Carrier, type Heading } from './headings.js';
import { SpareCodes } from './outline.js';
import { findSites, type Site } from './sites.js';

/** What was read from the program as written, before its outline was made. */
export interface Placements {
  /** The skeleton is repac's. */
  own: boolean;
  headings: ReadonlyMap<Paragraph, Heading>;
  carriers: readonly Carrier[];
  sites: readonly Site[];
  codes: ReadonlyMap<Paragraph, string>;
  spare: SpareCodes;
}

/** Whether the program is repac's own Server: it has its notes and its labels. */
function isOwnSkeleton({ lines, paragraphs }: CobolProgram): boolean {
  const labels = new Set(paragraphs.map(({ name }) => name));
  const present = ['FSERVER', 'FSERVER-END', 'FSERVER-RETURN', 'FSERVER-ERRDAT', 'FSERVER-ERRACC'].filter(
    (label) => labels.has(label),
  );
  return present.length > 3 && lines.some(({ text }) => text.startsWith('*COMPONENT '));
}

export function readPlacements(program: CobolProgram, settings: Settings): Omit<Placements, 'codes'> {
  const own = isOwnSkeleton(program);
  const carriers = findCarriers(program);
  const headings = findHeadings(program, carriers, own);
  const sites = findSites(program, headings, settings.technicalBuffer, own);
  // With every tag gone, repac's own remark is all that tells a called service from a legacy one.
  if (own && program.lines.every(({ tag }) => !/[A-Z]/.test(tag)))
    for (const site of sites) site.active = (site.paragraph && headings.get(site.paragraph)?.called) ?? false;
  return { own, carriers, headings, sites, spare: new SpareCodes(program) };
}

/** One warning for each service or method that no protected Macro signs. */
export function inactiveFindings(
  program: CobolProgram,
  code: string,
  sites: readonly Site[],
  all: readonly Site[],
  spare: SpareCodes,
): Finding[] {
  const key = ({ kind, name }: Site): string => `${kind} ${name.toUpperCase()}`;
  const settled = new Set(all.filter((site) => site.active || !sites.includes(site)).map(key));
  return sites.flatMap((site) => {
    if (settled.has(key(site))) return [];
    settled.add(key(site));
    const label = site.paragraph?.name ?? '';
    const block = isSpecificLabel(label) ? label.slice(1) : spare.next(site.kind === 'method');
    const at = { file: program.file, line: program.lines[site.line]?.number ?? 1 };
    const service = {
      ...site,
      function: block.slice(0, 2),
      subfunction: block.slice(2),
      level: '10',
      title: site.name,
      at,
    };
    const message = inactiveMessage(code, service, serviceCall(service, '99'));
    return site.kind === 'service'
      ? finding('inactive-user-service', 'warning', code, site.name, at, message)
      : finding('inactive-extraction-method', 'warning', code, site.name, at, message);
  });
}

/** The warnings about the legacy forms of a Server's COBOL, without recovering its design. */
export function findLegacyForms(program: CobolProgram, code: string, settings: Settings): Finding[] {
  const { sites, spare } = readPlacements(program, settings);
  return inactiveFindings(program, code, sites, sites, spare);
}
