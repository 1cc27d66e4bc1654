import { type Design, ENTITY_KINDS, type Entity } from '../../design/model/index.js';

const apart = (library: string): string => `${library} (COBOL)`.trim();

/** Unlike a spread, this leaves packed -P lines packed. */
function movedApart(entity: Entity): Entity {
  const copy = Object.defineProperties({} as Entity, Object.getOwnPropertyDescriptors(entity));
  return Object.assign(copy, { library: apart(entity.library) });
}

/**
 * An export with the designs recovered from COBOL that it does not describe. Those get libraries of their own,
 * because a program may have been generated from another version of a Segment than the export's.
 */
export function withRecovered(exported: Design, recovered: Design): Design {
  const libraries = recovered.libraries.map((library) => ({
    ...library,
    code: apart(library.code),
    parent: library.parent && apart(library.parent),
  }));
  const lists = ENTITY_KINDS.map((kind) => {
    const added: Entity[] = kind === 'libraries' ? libraries : recovered[kind];
    return [kind, [...exported[kind], ...added.map(movedApart)]];
  });
  return { ...exported, ...Object.fromEntries(lists) };
}
