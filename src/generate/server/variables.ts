import { workNames } from '../../design/components/work-names.js';
import { notGenerated } from '../emit.js';
import { EXTRA_VARIABLES } from '../names/server.js';
import type { Generation } from '../types.js';
import type { Server } from './accesses.js';
import { entry } from './area.js';

/** IBM's variables that the skeleton does not need, by what they hold. A second name is the French one. */
const ON_DEMAND = {
  /** The operation of the request. */
  operation: ['OPER'],
  /** The operation of the call to another component that is under way. */
  calledOperation: ['OPER2'],
  /** 1 until an error is raised, then 4. */
  error: ['SCR-ER', 'GR-EG'],
  /** Blank at the start of a category, and E after an error in it. */
  categoryError: ['CAT-ER', 'CATG'],
  /** How many data errors the answer can hold. */
  errorLimit: ['IER'],
} as const;

export type Variables = Readonly<Record<keyof typeof ON_DEMAND, readonly string[]>>;

/** The texts of the specific code, without their comments. */
const textsOf = ({ operator, operands, condition }: Generation['expansion']['procedure'][number]): string =>
  operator === '*' || operator === 'N' ? condition : `${operands} ${condition}`;

/** Those of IBM's variables that the specific code names, and that no -W line declares. */
export function variablesOnDemand({ expansion, scope }: Generation): Variables {
  const words = new Set(
    expansion.procedure.flatMap(
      (line) =>
        textsOf(line)
          .toUpperCase()
          .match(/'[^']*'|"[^"]*"|[\w-]+/g) ?? [],
    ),
  );
  const wanted = Object.values(ON_DEMAND)
    .flat()
    .filter((name) => words.has(name));
  const declared = wanted.length > 0 ? workNames(expansion.work, scope) : new Set();
  return Object.fromEntries(
    Object.entries(ON_DEMAND).map(([meaning, names]) => [
      meaning,
      names.filter((name) => words.has(name) && !declared.has(name)),
    ]),
  ) as unknown as Variables;
}

export function describeVariables({ variables, contract }: Server): string[] {
  const { errorLimit, ...flags } = variables;
  const entries = [
    ...Object.values(flags).flatMap(([name, synonym]) => [
      ...(name ? [entry(5, name, 'PICTURE X')] : []),
      ...(synonym ? [entry(5, synonym, `REDEFINES ${name} PICTURE X`)] : []),
    ]),
    ...errorLimit.map((name) => entry(5, name, `PICTURE 999 VALUE ${contract.dataErrors}`)),
  ];
  return entries.length > 0 ? [entry(1, EXTRA_VARIABLES), ...entries] : [];
}

/** The statement that sets a variable, if the Server has it. */
export function setVariable([name]: readonly string[], value: string): string | false {
  return name !== undefined && `MOVE ${value} TO ${name}`;
}

/** IBM's Servers keep letters in OPERS, OPERT, OPERB and OPERV. Code that expects one would never find it here. */
export function reportForeignFlags(generation: Generation): void {
  for (const line of generation.expansion.procedure) {
    const [, flag, value] =
      /(?<![\w-])(OPER[STBV]) *(?:NOT *)?(?:=|EQUAL(?: TO)?) *['"]([^012])['"]/i.exec(textsOf(line)) ?? [];
    if (flag)
      notGenerated(
        generation,
        line.at,
        flag,
        `${flag} is compared with ${value}, and in repac's Servers it holds only a digit: 0 when its service is not asked for. Test ${generation.settings.technicalBuffer.operation} for the operation code.`,
      );
  }
}
