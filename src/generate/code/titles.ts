import type { Profile } from '../../design/model/index.js';
import { FUNCTION_LEVEL } from './blocks.js';
import { titleLabel } from '../names/index.js';

export const TITLE_WIDTH = 35;

/** The `Nffss` paragraph that stands before a label: a box for a function, one line for a subfunction. */
export function titleLines(profile: Profile, label: string, title: string, level: number): string[] {
  if (profile.titles === 'absent') return [];
  const name = `${titleLabel(label)}.`;
  if (profile.titles === 'label') return [` ${name}`];
  const framed = (text: string): string => `*${text.padEnd(TITLE_WIDTH).slice(0, TITLE_WIDTH)}*`;
  const border = framed('*'.repeat(TITLE_WIDTH));
  const [first = '', ...others] =
    level === FUNCTION_LEVEL
      ? [`${border}.`, framed(''), framed(title), framed(''), `${border}.`]
      : [`${framed(title)}.`];
  const indicator = profile.titles === 'live' ? ' ' : '*';
  const rest = others.map((text) => `${indicator}               ${text}`);
  if (profile.layout === 'formatted' || name.length > 9) {
    return [
      `${profile.layout === 'formatted' ? ' ' : indicator}${name}`,
      `${indicator}          NOTE ${first}`,
      ...rest,
    ];
  }
  return [`${indicator}${name.padEnd(10)}NOTE ${first}`, ...rest];
}
