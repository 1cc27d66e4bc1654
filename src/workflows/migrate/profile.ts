import {
  create,
  profileSetting,
  type Generable,
  type Profile,
  type ProfileLine,
} from '../../design/model/index.js';
import { findConstants } from '../../recover/identity.js';
import type { CobolLine } from '../../syntax/cobol/index.js';
import { changed } from './copies.js';

export function sets(line: ProfileLine, option: string): boolean {
  return option in (profileSetting(line) ?? {});
}

/** A copy of a program that states these options itself. */
export function withProfile<E extends Generable>(entity: E, options: Partial<Profile>): E {
  const lines = Object.entries(options).map(([option, value]) =>
    create.profileLine(entity.at, { option, value }),
  );
  const others = entity.profile.filter((line) => !lines.some(({ option }) => sets(line, option)));
  return changed<Generable>(entity, { profile: [...others, ...lines] }) as E;
}

/** The options of `wanted` that `known` has otherwise. */
export function departures(wanted: Partial<Profile>, known: Partial<Profile>): Partial<Profile> {
  return Object.fromEntries(
    Object.entries(wanted).filter(([option, value]) => known[option as keyof Profile] !== value),
  );
}

/** A copy of a program with the date, library and so on that its constants have in production. */
export function withConstants<E extends Generable>(entity: E, lines: readonly CobolLine[]): E {
  const found = findConstants(lines);
  if (!found) return entity;
  const values = Object.entries(found.values).filter(
    ([field]) => field !== 'code' && field !== 'externalName',
  );
  return changed<Generable>(entity, {
    constants: create.constants(entity.at, Object.fromEntries(values)),
  }) as E;
}
