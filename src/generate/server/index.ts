import type { Component } from '../../design/model/index.js';
import { METHOD_FUNCTION } from '../../design/components/services.js';
import { physicalAccesses } from '../access/index.js';
import type { Block } from '../code/blocks.js';
import { writeProcedure } from '../code/procedure.js';
import { Beginning } from '../data/beginning.js';
import { openingDivisions } from '../data/identification.js';
import type { GeneratedLine, Generation } from '../types.js';
import { describeServer, serverUses, type Server } from './accesses.js';
import { errorRoutine, reportMissingCall } from './call-access.js';
import { checksDates, dateRoutine } from './checks.js';
import { errorRoutines } from './frame.js';
import { placeUnits, type Leftovers } from './placing.js';
import { isMethod, loose, methodUses } from './specific.js';
import { skeletonOf } from './skeleton.js';
import { serverStorage } from './storage.js';
import { specificUnits, type SpecificUnit } from './units.js';
import { reportForeignFlags } from './variables.js';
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
  const { flow, views, logical, commonServices, calls, roots } = skeletonOf(server);
  const left = placeUnits(generation, units, {
    roots,
    views,
    commonServices,
    physical: new Set([...physical.references, ...physical.declarations.map(({ reference }) => reference)]),
  });
  for (const [call, block] of calls) reportMissingCall(server, call, block);
  const routines = [
    commonServices,
    ...views.flatMap((view) => view.performed),
    ...logical,
    ...errorRoutines(server),
    ...[...calls.keys()].map(errorRoutine),
    ...(checksDates(server) ? [dateRoutine()] : []),
  ];
  const writer = new StepWriter(
    generation,
    physical.micropattern,
    routines.filter((step) => !step.isLive()),
  );
  const inFunction80 = ({ block }: SpecificUnit): boolean => block.head.function === METHOD_FUNCTION;
  const others = [
    ...[...calls.values()].map((block) => loose(writer.write(block))),
    loose(writer.units(left.performed.filter(inFunction80), FUNCTION_80)),
  ].filter(({ lines }) => lines.length > 0);
  return [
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
  reportForeignFlags(generation);
  const beginning = new Beginning(generation, generation.expansion.beginning);
  return [
    ...openingDivisions(generation, beginning, { files: physical.files }),
    ...serverStorage(server),
    ...procedure(
      server,
      units.filter((unit) => !isMethod(unit)),
    ),
  ];
}
