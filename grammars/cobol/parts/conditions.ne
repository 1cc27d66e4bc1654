# Conditions, abbreviated ones included. NOT binds tighter than AND, and AND tighter than OR.
@{%
const combined = (kind) => node(kind, 'left _ right');
const relation = ([subject, { negated, operator }, object]) =>
  ({ kind: object.objects ? 'distributed' : 'relation', ...(subject && { subject }), negated, operator, ...(object.objects ? object : { object }) });
// Parentheses around a lone operand group no condition.
const parenthesised = ([, condition]) => {
  if (condition.kind !== 'bare') return { kind: 'parenthesised', condition };
  return condition.operand.kind === 'binary' ? { kind: 'bare', operand: { kind: 'group', inner: condition.operand } } : condition;
};
%}

condition -> conjunction {% id %} | either {% id %}
either -> condition "OR" conjunction {% combined('or') %}
conjunction -> term {% id %} | both {% id %}
both -> conjunction "AND" term {% combined('and') %}

# In `A = 1 OR NOT > 2` the NOT belongs to the operator.
term -> simpleCondition {% id %}
      | negation {% id %}
      | operator object {% (parts) => relation([null, ...parts]) %}
negation -> "NOT" simpleCondition {% node('not', '_ condition') %}
          | "NOT" "NOT" comparison object {% ([, , operator, object]) => ({ kind: 'not', condition: relation([null, { negated: true, operator }, object]) }) %}

simpleCondition -> relation {% id %}
                 | classTest {% id %}
                 | (operand | signed | raised | multiplied | added) {% ([[operand]]) => ({ kind: 'bare', operand }) %}
                 | "(" condition ")" {% parenthesised %}

# A condition that stands alone cannot start with an abbreviation: `IF 1` and `IF = 1` are no tests.
wholeCondition -> wholeConjunction {% id %} | wholeCondition "OR" conjunction {% combined('or') %}
wholeConjunction -> firstTerm {% id %} | "NOT" firstTerm {% node('not', '_ condition') %} | wholeConjunction "AND" term {% combined('and') %}
firstTerm -> relation {% id %}
           | classTest {% id %}
           | reference {% node('bare', 'operand') %}
           | "(" wholeCondition ")" {% parenthesised %}

classTest -> expression _["IS"] "NOT":? className {% node('class', 'subject _ negated? name') %}
relation -> expression operator object {% relation %}
object -> expression {% id %}
        | "(" (either | both | negation) ")" {% ([, [objects]]) => ({ objects }) %}

operator -> _["IS"] "NOT":? comparison {% fields('_ negated? operator') %}
          | _["IS"] "<>" {% constant({ negated: true, operator: '=' }) %}
comparison -> equal {% constant('=') %}
            | greater {% constant('>') %}
            | less {% constant('<') %}
            | (">=" | greater "OR" equal) {% constant('>=') %}
            | ("<=" | less "OR" equal) {% constant('<=') %}
equal -> ("=" | "EQUAL") _["TO"]
greater -> (">" | "GREATER") _["THAN"]
less -> ("<" | "LESS") _["THAN"]

className -> ("NUMERIC" | "ALPHABETIC" | "ALPHABETIC-LOWER" | "ALPHABETIC-UPPER" | "POSITIVE" | "NEGATIVE" | "ZERO" | "OMITTED") {% keyword %}
           | %name {% ([name]) => valueAt(name) %}
