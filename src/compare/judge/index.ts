/** Asks flow/ whether two programs behave alike, and where they do not, which edits are to blame. */
import type { DeclarationDifference } from '../../flow/index.js';
import { size, type Pair } from '../align.js';
import { findEdits } from '../edits.js';
import type { Sides } from '../side.js';
import { judgeDeclarations, nestedStart } from './declarations.js';
import { isRespelling, touchedBy } from './meaning.js';
import { judgeProcedure, type ProcedureJudgement } from './procedure.js';

export interface Judgement extends ProcedureJudgement {
  /** The reading that the edits count words in. */
  sides: Sides;
  /** All of them. One that is neither `drift` nor `unproved` is proved harmless. */
  edits: Pair[];
  unseen?: DeclarationDifference[];
}

function isInProcedure(sides: Sides, edit: Pair): boolean {
  const which = size(edit.actual) > 0 ? 'actual' : 'expected';
  const { start } = touchedBy(sides, edit)[which];
  const place = sides[which].placeOfStatement(start);
  const isHeader = place.name === 'PROCEDURE DIVISION' && place.statement === start;
  return place.division === 'procedure' && !isHeader && place.line < nestedStart(sides[which]);
}

export function judge(sides: Sides): Judgement {
  const edits = findEdits(sides);
  const inProcedure = new Set(edits.filter((edit) => isInProcedure(sides, edit)));
  const declarations = judgeDeclarations(
    sides,
    edits.filter((edit) => !inProcedure.has(edit)),
  );
  const procedure = judgeProcedure(sides, [...inProcedure]);
  // The same statements can mean something else once a declaration has changed. That is the declaration's drift.
  if (declarations.drift.length > 0 && [...inProcedure].every((edit) => isRespelling(sides, edit)))
    delete procedure.parting;
  return {
    ...procedure,
    sides,
    edits,
    drift: [...declarations.drift, ...procedure.drift],
    unseen: declarations.unseen,
  };
}

/** A copybook's labels, levels and last statement all count for the programs that copy it, so only spelling is harmless. */
export function judgeCopybook(sides: Sides): Judgement {
  const edits = findEdits(sides);
  const { unseen } = judgeDeclarations(sides, edits);
  return {
    sides,
    edits,
    drift: edits.filter((edit) => !isRespelling(sides, edit)),
    unseen: unseen.filter(({ what }) => what === 'directive'),
  };
}
