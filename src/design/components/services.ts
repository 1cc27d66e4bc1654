import {
  create,
  groupBy,
  isProgram,
  type Component,
  type Generable,
  type MacroCall,
  type Position,
  type ProcedureLine,
  type Scope,
  type SegmentCall,
} from '../model/index.js';
import { isInsertionPoint } from '../code/insertion-points.js';
import { EXTRACTION_MACRO, USER_SERVICE_MACRO, type ResolvedCall } from '../macros/macro-calls.js';
import { expandMacros, type Expansion, type Owned } from '../macros/macros.js';
import { placementOf, type Placement } from '../code/placement.js';
import { blockCode } from '../code/structure.js';

export type ServiceKind = 'service' | 'method';

/** A user service, or one access of an extraction method. */
export interface Service {
  kind: ServiceKind;
  name: string;
  /** The function and subfunction whose lines are its body. */
  function: string;
  subfunction: string;
  level: string;
  title: string;
  /** Of a method: the Segment as written, and EX, DC, P, RN or CL. Else ''. */
  segment: string;
  access: string;
  at: Position;
}

export interface ActiveService extends Service {
  call: ResolvedCall;
}

export interface LegacyService extends Service {
  /** The title line, then its annotations. They may come from a Macro or from the Dialog. */
  lines: Owned<ProcedureLine>[];
}

/** The legacy forms of one service or method that no protected Macro calls. */
export interface InactiveService {
  kind: ServiceKind;
  name: string;
  /** The Segment of a method, or ''. */
  segment: string;
  at: Position;
  forms: LegacyService[];
  /**
   * The -CP lines to add to the component. A call takes over the title of the same code, whoever brings it, so the
   * body runs whether or not the lines of `forms` are removed.
   */
  repair: MacroCall[];
}

export interface Services {
  active: ActiveService[];
  /** Every legacy form, those that a call matches too. */
  legacy: LegacyService[];
  inactive: InactiveService[];
}

export const METHOD_FUNCTION = '80';

/** The Servers that have Views and services. */
export function isBusinessComponent(entity: Generable): entity is Component {
  return !isProgram(entity) && ['S', 'IT', 'SI', 'ST', 'E'].includes(entity.type);
}

function callsInForce(component: Component, scope: Scope): SegmentCall[] {
  return [...component.segmentCalls, ...(scope.dialogOf(component)?.segmentCalls ?? [])];
}

/** The code in the repository of a Segment that a component names. */
export function repositoryCode(segment: string, component: Component, scope: Scope): string {
  const calls = callsInForce(component, scope);
  return (
    calls.find((call) => call.segment === segment && call.repositorySegment)?.repositorySegment ?? segment
  );
}

function activeService(call: ResolvedCall): ActiveService[] {
  const value = (name: string): string => call.values.get(name)?.text.trim() ?? '';
  const service: Omit<Service, 'at'> =
    call.macro === USER_SERVICE_MACRO
      ? {
          kind: 'service',
          name: value('A'),
          function: value('1'),
          subfunction: value('2'),
          level: value('3'),
          title: value('4'),
          segment: '',
          access: '',
        }
      : {
          kind: 'method',
          name: value('4'),
          function: METHOD_FUNCTION,
          subfunction: value('1'),
          level: '10',
          title: value('A'),
          segment: value('2'),
          access: value('3'),
        };
  const isProtected = call.macro === USER_SERVICE_MACRO || call.macro === EXTRACTION_MACRO;
  return isProtected && service.name ? [{ ...service, at: call.at, call }] : [];
}

/** What a reference declares, if it is a legacy form. `isSegment` tells the codes of Segments and Views. */
export function legacyReference(
  functionCode: string,
  { action, words }: Pick<Placement, 'action' | 'words'>,
  isSegment: (code: string) => boolean,
): Pick<Service, 'kind' | 'name' | 'segment' | 'access'> | undefined {
  const [first = '', second = '', third = ''] = words;
  if (first.toUpperCase() === 'USER' && second)
    return { kind: 'service', name: words.slice(1).join(' '), segment: '', access: '' };
  if (words.length === 3 && first.length === 4 && second.length <= 2 && !isInsertionPoint(first)) {
    const access = second.toUpperCase();
    const method = { kind: 'method', name: third, segment: first.toUpperCase(), access } as const;
    if (functionCode === METHOD_FUNCTION || access === 'EX') return method;
  }
  const known = words.some(isInsertionPoint) || isSegment(first.toUpperCase());
  return action === '*C' && first && !known
    ? { kind: 'service', name: words.join(' '), segment: '', access: '' }
    : undefined;
}

function legacyServices(component: Component, scope: Scope, { procedure }: Expansion): LegacyService[] {
  const called = new Set(callsInForce(component, scope).map(({ segment }) => segment));
  const isSegment = (code: string): boolean => called.has(code) || scope.find('segments', code) !== undefined;
  return [...groupBy(procedure, blockCode).values()].flatMap((lines) => {
    const placement = placementOf(lines);
    const declared = placement && legacyReference(placement.head.function, placement, isSegment);
    if (!placement || !declared) return [];
    const { head, annotations } = placement;
    return {
      ...declared,
      function: head.function,
      subfunction: head.subfunction,
      level: head.level || (head.subfunction ? '10' : '05'),
      title: head.operator === 'N' ? head.operands.trim() : '',
      at: head.at,
      lines: [head, ...annotations.filter((line) => line !== head)],
    };
  });
}

/** The two -CP lines of a call. The separator is the first that no value holds. */
export function serviceCall(service: Service, number: string): MacroCall[] {
  const title = service.title.slice(0, 32).trimEnd();
  const [macro, first, second] =
    service.kind === 'service'
      ? [
          USER_SERVICE_MACRO,
          [service.function, service.subfunction.padEnd(2), service.level, title],
          [service.name],
        ]
      : [EXTRACTION_MACRO, [service.subfunction, service.segment, service.access, service.name], [title]];
  const text = [...first, ...second].join('');
  const separator = [...'/;,:!%+'].find((candidate) => !text.includes(candidate)) ?? '|';
  return [first, second].map((values, index) =>
    create.macroCall(service.at, {
      macro,
      number,
      continuation: index === 0 ? '' : '*',
      values: values.map((value) => value + separator).join(''),
      separator: separator === '/' ? '' : separator,
    }),
  );
}

/** Hands out the call numbers and the codes of function 80 that a component leaves free. */
class Repairs {
  private readonly taken: Set<string>;

  constructor({ calls, procedure }: Expansion, active: readonly Service[]) {
    this.taken = new Set([
      ...calls.map(({ macro, number }) => macro + number.padStart(2, '0')),
      ...procedure.map(blockCode),
      ...active.map((service) => service.function + service.subfunction),
    ]);
  }

  private free(prefix: string, alphabet: string): string {
    for (const first of alphabet) {
      for (const second of alphabet) {
        if (this.taken.has(prefix + first + second)) continue;
        this.taken.add(prefix + first + second);
        return first + second;
      }
    }
    return '99';
  }

  of(forms: readonly LegacyService[]): MacroCall[] {
    return forms.flatMap((form) => {
      if (form.kind === 'service') return serviceCall(form, this.free(USER_SERVICE_MACRO, '0123456789'));
      // A title with no code of function 80 to give stays, and places its lines at the method.
      const fits = form.function === METHOD_FUNCTION && form.subfunction !== '';
      const subfunction = fits ? form.subfunction : this.free(METHOD_FUNCTION, 'ZYXWVUTSRQ');
      return serviceCall({ ...form, subfunction }, this.free(EXTRACTION_MACRO, '0123456789'));
    });
  }
}

/** What tells one service or method from another in a component. */
export function serviceKey({ kind, segment, name }: Service, component: Component, scope: Scope): string {
  return `${kind} ${repositoryCode(segment, component, scope)} ${name.toUpperCase()}`;
}

/** The user services and extraction methods of a component, active and legacy. */
export function servicesOf(
  component: Component,
  scope: Scope,
  expansion: Expansion = expandMacros(component, scope),
): Services {
  const key = (service: Service): string => serviceKey(service, component, scope);
  const active = expansion.calls.flatMap(activeService);
  const legacy = legacyServices(component, scope, expansion);
  const called = new Set(active.map(key));
  const uncalled = groupBy(
    legacy.filter((form) => !called.has(key(form))),
    key,
  );
  const repairs = uncalled.size > 0 ? new Repairs(expansion, active) : undefined;
  const inactive = [...uncalled.values()].map((forms): InactiveService => {
    const [{ kind, name, segment, at }] = forms;
    // Several titles can place code at one access of a method, which needs one call.
    const distinct =
      kind === 'service' ? forms : [...groupBy(forms, ({ access }) => access).values()].map(([form]) => form);
    return { kind, name, segment, at, forms, repair: repairs?.of(distinct) ?? [] };
  });
  return { active, legacy, inactive };
}

/** The -CP lines of a repair, one a line, as an export holds them. */
export function repairText(repair: readonly MacroCall[]): string {
  return repair
    .map(({ macro, number, continuation, values, separator }) =>
      ` M${macro}${number}${continuation || ' '}${values.padEnd(50)}${separator}`.trimEnd(),
    )
    .join('\n');
}

/** The warning about a legacy form, with the call that repairs it. `macro` is the Macro that brings the form. */
export function inactiveMessage(
  component: string,
  { kind, name, segment }: Pick<Service, 'kind' | 'name' | 'segment'>,
  repair: readonly MacroCall[],
  macro?: string,
): string {
  const what = kind === 'service' ? `User service ${name}` : `Extraction method ${name} of ${segment}`;
  return (
    `${what}${macro ? `, which Macro ${macro} brings,` : ''} is inactive: from RPP 9.5.1 only a call of ` +
    `${repair[0]?.macro} runs it. Add these -CP lines to ${component}:\n${repairText(repair)}`
  );
}
