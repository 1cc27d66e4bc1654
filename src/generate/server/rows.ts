import type { CalledView } from '../../design/components/server-interface.js';
import { flaggedFields, type CategoryLetter } from '../../design/components/views.js';
import { categoryGroup, inHand } from '../names/server-area.js';
import { EITHER_ACTION, ROW_ERROR, categoryWord } from '../names/server.js';
import type { Server } from './accesses.js';
import { when, type Step } from './step.js';
import { setVariable } from './variables.js';

/** The blocks that the View's services perform. */
export interface Layers {
  CHCK: Step;
  UPDT: Step;
  SLCT: Step;
  TRDT: Step;
  TRVW: Step;
}

export function hasRowFlags({ contract }: Server, view: CalledView): boolean {
  return contract.presence > 0 && flaggedFields(view).some(({ category }) => category === 'R');
}

/** The row in hand and its presence flags, each with its place among the rows. */
function rowPairs(server: Server, view: CalledView, row: string): [string, string][] {
  const prefixes = hasRowFlags(server, view) ? ['', 'CH-'] : [''];
  return prefixes.map((prefix) => [
    `${inHand(prefix)}${view.name}`,
    `${prefix}${categoryGroup(view.name, 'R')} (${row})`,
  ]);
}

export function storeRow(server: Server, view: CalledView, row = 'ICATR'): string[] {
  return rowPairs(server, view, row).map(([hand, place]) => `MOVE ${hand} TO ${place}`);
}

/** CATT names the category that holds the View's data. */
export function categoryStep(service: Step, view: CalledView, category: CategoryLetter): Step {
  const main = view.rows > 0 ? 'R' : 'A';
  return service.child(categoryWord(category), { aliases: category === main ? ['CATT', 'CATR'] : [] });
}

/** The categories of a View. One with no rows has no repetitive category. */
export function categoriesIn(view: CalledView): CategoryLetter[] {
  return view.rows > 0 ? ['A', 'R', 'Z'] : ['A', 'Z'];
}

/** Whether the action codes Y and Z are taken for X. */
export const takesEither = ({ generation }: Server): boolean => generation.profile.actionCodes === 'xyz';

/** Frames `body` so that it runs for each row that has an action code, or once for the top or bottom category. */
export function forEachAction(
  server: Server,
  view: CalledView,
  category: CategoryLetter,
  step: Step,
  body: () => void,
): void {
  const { names, variables } = server;
  const idle = 'CATM = SPACE OR LOW-VALUE';
  const either = takesEither(server) ? when(EITHER_ACTION, ["MOVE 'X' TO CATM"]) : [];
  step.frame([
    `MOVE '${category}' TO CATX`,
    'MOVE ZERO TO ICATR',
    setVariable(variables.categoryError, 'SPACE'),
  ]);
  if (category !== 'R') {
    const action = category === 'A' ? names.topAction : names.bottomAction;
    step.frame([
      `MOVE ${action} TO CATM`,
      ...either,
      `MOVE '0' TO ${ROW_ERROR}`,
      ...when(idle, [`GO TO ${step.label}-END`]),
    ]);
    body();
    step.frame([], { paragraph: 'END' });
    return;
  }
  step.frame(
    [
      ...when('ICATR NOT < ICATRC', [`GO TO ${step.label}-END`]),
      'ADD 1 TO ICATR',
      `MOVE ${names.rowAction} (ICATR) TO CATM`,
      ...either,
      ...when(idle, [`GO TO ${step.label}-ROW`]),
      `MOVE '0' TO ${ROW_ERROR}`,
      ...rowPairs(server, view, 'ICATR').map(([hand, place]) => `MOVE ${place} TO ${hand}`),
    ],
    { paragraph: 'ROW' },
  );
  body();
  step.frame([...storeRow(server, view), `GO TO ${step.label}-ROW`], { paragraph: 'NXT' });
  step.frame(['MOVE ZERO TO ICATR'], { paragraph: 'END' });
}
