/** The pieces of the Server generator that recovery runs, to try a design against the COBOL. Names are in names/. */
import type { Component } from '../../design/model/index.js';
import { physicalAccesses } from '../access/index.js';
import type { Generation } from '../types.js';
import { describeServer, serverUses, type Server } from './accesses.js';

export type { OperatorWriter } from '../code/blocks.js';
export { DATE_RECORDS } from '../names/index.js';
export { REFERENCE_LIST } from '../data/references.js';
export { viewFields, type Access, type Server } from './accesses.js';
export { SERVER_OPERATORS } from './operators.js';
export { skeletonOf } from './skeleton.js';
export type { Step } from './step.js';
export { categoriesOf, transfersOf, updatedFields, type Transfer } from './transfers.js';

/** What the generator makes of a component's Views and -CS lines, leaving its extraction methods aside. */
export function draftServer(generation: Generation<Component>): Server {
  const uses = serverUses(generation);
  return describeServer(generation, uses, physicalAccesses(generation, uses));
}
