import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { createParser } from '../../dist/syntax/parser/parser.js';

/** How many steps each rule is from a text of terminals alone, so that a derivation can be brought to an end. */
function distances(rules) {
  const steps = new Map();
  const ofRule = ({ symbols }) =>
    1 +
    Math.max(
      0,
      ...symbols.map((symbol) => (typeof symbol === 'string' ? (steps.get(symbol) ?? Infinity) : 0)),
    );
  for (let pass = 0; pass < rules.length; pass++)
    for (const rule of rules) steps.set(rule.name, Math.min(steps.get(rule.name) ?? Infinity, ofRule(rule)));
  return ofRule;
}

async function load(name, start) {
  const { default: compiled } = await import(`../../dist/grammars/${name}.js`);
  // Tokens here have a type and a text only, so the actions, which read more, are left out.
  const rules = compiled.ParserRules.map(({ name, symbols }) => ({ name, symbols }));
  return {
    name,
    rules,
    start: start ?? compiled.ParserStart,
    distance: distances(rules),
    parse: createParser({ ...compiled, ParserRules: rules }, start),
  };
}

const files = readdirSync(new URL('../../grammars', import.meta.url), { recursive: true }).filter(
  (file) => file.endsWith('.ne') && !file.includes('parts'),
);
/** The rules that readers start from, where that is not the first. The actions of structure.ne choose among its readings, so it has none here. */
const STARTS = {
  'cobol/statement': ['piece', 'command'],
  'cobol/declaration': ['dataEntry', 'select', 'fileDescription', 'specialNames', 'inputOutputControl'],
  'cobol/structure': [],
};
const names = files.sort().map((file) => file.slice(0, -3).replaceAll('\\', '/'));
const GRAMMARS = await Promise.all(
  names.flatMap((name) => (STARTS[name] ?? [undefined]).map((start) => load(name, start))),
);

function derive(grammar, symbol, depth, random) {
  if (typeof symbol !== 'string') return [{ type: symbol.type, text: symbol.literal ?? `%${symbol.type}` }];
  const choices = grammar.rules.filter(({ name }) => name === symbol);
  const rule =
    depth > 0
      ? random.pick(choices)
      : choices.reduce((a, b) => (grammar.distance(b) < grammar.distance(a) ? b : a));
  return rule.symbols.flatMap((next) => derive(grammar, next, depth - 1, random));
}

/** Every grammar must read, in exactly one way, what it can itself derive. */
export function fuzzGrammars(random) {
  for (const grammar of GRAMMARS) {
    const tokens = derive(grammar, grammar.start, 2 + random.below(7), random);
    assert(
      grammar.parse(tokens).ok,
      `${grammar.name}.ne has no single reading of ${tokens.map(({ text }) => text).join(' ')}`,
    );
    grammar.parse(
      tokens.toSpliced(
        random.below(tokens.length),
        random.below(2),
        ...tokens.slice(random.below(tokens.length)),
      ),
    );
  }
}
