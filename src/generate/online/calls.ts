import type { ServerInterface } from '../../design/components/server-interface.js';
import type { Component, Position } from '../../design/model/index.js';
import { platformOf } from '../../design/options/options.js';
import { notGenerated } from '../emit.js';
import { EIB, LEFT_CALL, TUXEDO } from '../names/screen-hosts.js';
import { invokeServer, missingCall, reportMissingPcbs } from '../server/invoke.js';
import type { Generation } from '../types.js';
import { unindented } from './functions.js';
import { hostOf, picture } from './platform.js';

/** The call type that a program uses for a component that asks for `callType`. */
export function callTypeIn({ entity, scope }: Generation, callType: string): string {
  return platformOf(entity, scope) === 'TUXEDO' ? TUXEDO.callType : callType;
}

/** repac writes CALL, LINK under CICS and CHNG under IMS. */
export function isWritten({ entity, scope }: Generation, callType: string): boolean {
  return missingCall(entity.code, platformOf(entity, scope), callType) === undefined;
}

/** The entries that `leftCall` fills, when a program has a call of one of these types that repac cannot write. */
export function leftCallFields(generation: Generation<Component>, callTypes: readonly string[]): string[] {
  const left = callTypes.some((callType) => !isWritten(generation, callType));
  return left ? Object.values(LEFT_CALL).map((name) => picture(name, 'X(8)')) : [];
}

/** Stands for a call that repac cannot write. `program` is a COBOL operand. */
export function leftCall(
  generation: Generation<Component>,
  program: string,
  callType: string,
  at: Position,
): string[] {
  const type = callTypeIn(generation, callType);
  const message = `${generation.entity.code} calls ${program} by ${type}, which repac does not write for its variant. The call is left out, and fails when it is asked for. Write it in specific code.`;
  notGenerated(generation, at, type, message);
  return [`MOVE ${program} TO ${LEFT_CALL.name}`, `MOVE '${type}' TO ${LEFT_CALL.type}`];
}

/** The statements that call a component with its area, without a final period. `at` is the line that asks for it. */
export function callServer(
  generation: Generation<Component>,
  server: ServerInterface,
  area: string,
  at: Position,
): string[] {
  reportMissingPcbs(generation, server, at);
  return isWritten(generation, server.callType)
    ? unindented(invokeServer(server, area, hostOf(generation), server.callType, EIB))
    : leftCall(generation, `'${server.externalName}'`, server.callType, at);
}
