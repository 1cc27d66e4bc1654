import { profileSetting, type Generable, type Profile, type Scope, isProgram } from '../model/index.js';

/** The profile options that the design sets for a program: its Libraries', then its Dialog's, then its own. */
export function declaredProfile(entity: Generable, scope: Scope): Partial<Profile> {
  const dialog = isProgram(entity) ? undefined : scope.dialogOf(entity);
  const lines = [
    ...scope.libraries().flatMap((library) => library.profile),
    ...(dialog?.profile ?? []),
    ...entity.profile,
  ];
  return Object.assign({}, ...lines.map(profileSetting)) as Partial<Profile>;
}
