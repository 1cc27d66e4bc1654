import type { CobolProgram, Paragraph } from '../../syntax/cobol/index.js';
import { isSpecificLabel } from '../../generate/names/server.js';
import { finding, groupBy, type Finding, type Settings } from '../../design/model/index.js';
import { inactiveMessage, serviceCall } from '../../design/components/services.js';
import { findHeadings, generatorRemarks, type Heading } from './headings.js';
import { findNameTests } from './name-comparisons.js';
import { SpareCodes } from './outline.js';
import { isOwnSkeleton } from './own/blocks.js';
import { ownSites } from './own/services.js';
import { PROTECTED_MACROS, findSites, type Site } from './sites.js';

/** What is read from the program as written, before its outline is made. */
export interface Placements {
  /** The skeleton is repac's. */
  own: boolean;
  /** The annotations that place specific code. repac's skeleton needs none: a block's place shows there. */
  headings: ReadonlyMap<Paragraph, Heading>;
  /** The lines of repac's own remarks. */
  remarks: ReadonlySet<number>;
  /** The services and methods that the design will declare. */
  sites: readonly Site[];
  /** Those that stay mere specific code, because they stand where repac's skeleton would not put them. */
  strays: readonly Site[];
  spare: SpareCodes;
}

const keyOf = ({ kind, name }: Site): string => `${kind} ${name.toUpperCase()}`;

export function readPlacements(program: CobolProgram, settings: Settings): Placements {
  const own = isOwnSkeleton(program);
  const remarks = generatorRemarks(program, own);
  const headings = findHeadings(program, remarks);
  const tests = findNameTests(program, settings.technicalBuffer);
  const found = findSites(program, headings, tests);
  const spare = new SpareCodes(program);
  if (!own) return { own, headings, remarks, sites: found, strays: [], spare };
  const sites = ownSites(program, tests, remarks);
  const declared = new Set(sites.map(keyOf));
  return {
    own,
    headings: new Map(),
    remarks,
    sites,
    strays: found.filter((site) => !declared.has(keyOf(site))),
    spare,
  };
}

/** One warning for each service or method that no protected Macro signs. */
export function inactiveFindings(
  program: CobolProgram,
  code: string,
  sites: readonly Site[],
  spare: SpareCodes,
): Finding[] {
  const settled = new Set(sites.filter(({ active }) => active).map(keyOf));
  return sites.flatMap((site) => {
    if (settled.has(keyOf(site))) return [];
    settled.add(keyOf(site));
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

/** One warning for each service or method that may be called or legacy. */
export function undecidedFindings(program: CobolProgram, code: string, sites: readonly Site[]): Finding[] {
  const assumed = sites.filter((site) => site.assumed);
  return [...groupBy(assumed, keyOf).values()].map(([{ kind, name, line }]) => {
    const at = { file: program.file, line: program.lines[line]?.number ?? 1 };
    const message =
      `${kind === 'service' ? 'User service' : 'Extraction method'} ${name} runs here, but with its tags and comments ` +
      `gone the COBOL does not show whether ${PROTECTED_MACROS[kind]} calls it. If not, it stops running from RPP 9.5.1. ` +
      'The recovered design has the call. Audit with the export to know.';
    return finding('undecided-service', 'warning', code, name, at, message);
  });
}

/** The warnings about the legacy forms of a Server's COBOL, without recovering its design. */
export function findLegacyForms(program: CobolProgram, code: string, settings: Settings): Finding[] {
  const { sites, strays, spare } = readPlacements(program, settings);
  return inactiveFindings(program, code, [...sites, ...strays], spare);
}
