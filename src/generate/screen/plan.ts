import type { SegmentUse } from '../../design/components/segment-calls.js';
import type { CalledView, ServerInterface } from '../../design/components/server-interface.js';
import type { CategoryLetter } from '../../design/components/views.js';
import type { Component } from '../../design/model/index.js';
import { findOption, type OptionDefinition, type OptionName } from '../../design/options/options-table.js';
import { isLacking, platformOf, targetOf } from '../../design/options/options.js';
import type { PhysicalAccesses } from '../access/index.js';
import { fieldItem, type Host } from '../names/screen.js';
import type { AreaNames } from '../names/server-area.js';
import type { Generation } from '../types.js';
import { letterOf, type Field } from './fields.js';
import type { Mentions } from './mentions.js';

/** The subfunction that reads the error message file. */
export const ERROR_READ = '8098';

export function rewritesErrorRead({ expansion }: Generation): boolean {
  return expansion.procedure.some((line) => line.function + line.subfunction === ERROR_READ);
}

/** The call of one Logical View of a Business Component. */
export interface ServerCall {
  server: ServerInterface;
  view: CalledView;
  names: AreaNames;
  /** Under FORMAT=EXTENDED the client works on a copy of the View, converted before and after each call. */
  extended: boolean;
  /** Under INICHECK: where the client keeps its presence flags. They are its own when the component has no vector. */
  presence: 'vector' | 'own' | undefined;
}

/** All that the parts of a Screen's skeleton share. */
export interface ScreenPlan {
  generation: Generation<Component>;
  host: Host;
  /** As in I-name-ELEMENT. */
  name: string;
  fields: Field[];
  /** In access order, without the error message file. */
  uses: SegmentUse[];
  errorFile: SegmentUse | undefined;
  /** By the code of the Logical View in the program. */
  calls: ReadonlyMap<string, ServerCall>;
  accesses: PhysicalAccesses;
  mentions: Mentions;
  /** The top category, and the others that hold something. */
  categories: CategoryLetter[];
  /** Of the repetitive category. */
  rows: number;
}

export function fieldsIn({ fields }: ScreenPlan, category: CategoryLetter): Field[] {
  return fields.filter((field) => field.category === category && field.nature !== 'L');
}

export function usesIn({ uses }: ScreenPlan, category: CategoryLetter): SegmentUse[] {
  return uses.filter((use) => letterOf(use.category) === category);
}

export function fieldName({ name }: ScreenPlan, prefix: 'I' | 'E' | 'ER' | 'O', element: string): string {
  return fieldItem(prefix, name, element);
}

/** A key source as COBOL. `scrn-ELEMENT` is the field as it was received. */
export function sourceText(plan: ScreenPlan, source: string): string {
  const field = plan.fields.find(
    ({ element, nature }) => nature !== 'L' && source === `${plan.name}-${element}`,
  );
  return field ? fieldName(plan, 'I', field.element) : source;
}

/** Whether an option is on, and is one that repac generates for this Screen's platform. */
export function isOn({ generation: { options, entity, scope } }: ScreenPlan, name: OptionName): boolean {
  const option = findOption(name) as OptionDefinition;
  return options.on(name) && !isLacking(option, targetOf(entity), platformOf(entity, scope));
}
