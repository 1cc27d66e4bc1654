import type { Component } from '../../design/model/index.js';
import { METHOD_FUNCTION } from '../../design/components/services.js';
import { physicalAccesses } from '../access/index.js';
import type { Block } from '../code/blocks.js';
import { writeProcedure } from '../code/procedure.js';
import { Beginning } from '../data/beginning.js';
import { openingDivisions } from '../data/identification.js';
import type { GeneratedLine, Generation } from '../types.js';
import { describeServer, serverUses, type Server } from './accesses.js';
import { callSteps, errorRoutine } from './call-access.js';
import { checksDates, dateRoutine } from './checks.js';
import { errorRoutines, serverEnd, serverStart } from './frame.js';
import { designNotes } from './notes.js';
import { placeUnits, type Leftovers } from './placing.js';
import { carrierComment, isMethod, loose, methodUses } from './specific.js';
import { Step } from './step.js';
import { distinctCalls, serverStorage } from './storage.js';
import { specificUnits, type SpecificUnit } from './units.js';
import { viewBlock } from './view.js';
import { FUNCTION_80, StepWriter } from './write.js';

/** The SQL declarations and function 80, with the code that is placed on them. */
function physicalLayer({ physical }: Server, left: Leftovers, writer: StepWriter, others: Block[]): Block[] {
  const place = (reference: string): ReturnType<StepWriter['placed']> | undefined => {
    const units = left.physical.get(reference);
    return units && writer.placed(units);
  };
  const declarations = physical.declarations.flatMap(({ reference, block }): Block[] => {
    const { before = [], instead = [block], after = [] } = place(reference) ?? {};
    return [loose([], block.level), ...before, ...instead, ...after];
  });
  return [...declarations, ...physical.function80(place, others)];
}

function procedure(server: Server, units: readonly SpecificUnit[]): GeneratedLine[] {
  const { generation, physical } = server;
  const logical = {
    CHCK: new Step('CHCK', { title: 'LOGICAL ACCESSES: CHECK' }),
    UPDT: new Step('UPDT', { title: 'LOGICAL ACCESSES: UPDATE' }),
    SLCT: new Step('SLCT', { title: 'LOGICAL ACCESSES: SELECTION' }),
  };
  const commonServices = new Step('', { label: 'FSERVER-USER', title: 'USER SERVICES OF EVERY VIEW' });
  const views = server.views.map((view) => viewBlock(server, view, logical, commonServices));
  const calls = distinctCalls(server);
  const callBlocks = calls.map((call) => callSteps(server, call));
  const flow = [serverStart(server), ...views, ...serverEnd(server)];
  const left = placeUnits(generation, units, {
    roots: [...flow, ...Object.values(logical), ...callBlocks],
    views,
    commonServices,
    physical: new Set([...physical.references, ...physical.declarations.map(({ reference }) => reference)]),
  });
  const routines = [
    commonServices,
    ...views.flatMap((view) => view.performed),
    ...Object.values(logical),
    ...errorRoutines(server),
    ...calls.map(errorRoutine),
    ...(checksDates(server) ? [dateRoutine()] : []),
  ];
  const writer = new StepWriter(
    generation,
    physical.micropattern,
    routines.filter((step) => !step.isLive()),
  );
  const inFunction80 = ({ block }: SpecificUnit): boolean => block.head.function === METHOD_FUNCTION;
  const others = [
    ...callBlocks.map((block) => loose(writer.write(block))),
    loose(writer.units(left.performed.filter(inFunction80), FUNCTION_80)),
  ].filter(({ lines }) => lines.length > 0);
  return [
    ...left.carriers.flatMap((unit) => carrierComment(generation, unit)),
    ...[...flow, ...routines].flatMap((step) => writer.write(step)),
    ...writeProcedure(generation, physicalLayer(server, left, writer, others), writer.options()),
    ...writer.units([...left.performed.filter((unit) => !inFunction80(unit)), ...left.unplaced]),
  ];
}

/** A Business Component, or a Server of type IT, E, SI or ST, in the native layout. */
export function generateServer(generation: Generation<Component>): GeneratedLine[] {
  const uses = serverUses(generation);
  const units = specificUnits(generation, uses);
  const physical = physicalAccesses(generation, uses, methodUses(generation, units));
  const server = describeServer(generation, uses, physical);
  const beginning = new Beginning(generation, generation.expansion.beginning);
  return [
    ...openingDivisions(generation, beginning, { files: physical.files }),
    ...designNotes(server, uses),
    ...serverStorage(server),
    ...procedure(
      server,
      units.filter((unit) => !isMethod(unit)),
    ),
  ];
}
