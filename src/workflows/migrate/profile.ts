import {
  create,
  profileSetting,
  type Generable,
  type Profile,
  type ProfileLine,
} from '../../design/model/index.js';

export function sets(line: ProfileLine, option: string): boolean {
  return option in (profileSetting(line) ?? {});
}

/** A copy of a program that states these options itself. */
export function withProfile<E extends Generable>(entity: E, options: Partial<Profile>): E {
  const lines = Object.entries(options).map(([option, value]) =>
    create.profileLine(entity.at, { option, value }),
  );
  const others = entity.profile.filter((line) => !lines.some(({ option }) => sets(line, option)));
  return { ...entity, profile: [...others, ...lines] };
}

/** The options of `wanted` that `known` has otherwise. */
export function departures(wanted: Partial<Profile>, known: Partial<Profile>): Partial<Profile> {
  return Object.fromEntries(
    Object.entries(wanted).filter(([option, value]) => known[option as keyof Profile] !== value),
  );
}
