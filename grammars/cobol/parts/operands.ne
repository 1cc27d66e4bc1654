# Names, literals and arithmetic. Tokens are classes (src/syntax/cobol/classes.ts), and actions build templates
# (src/syntax/cobol/actions.ts).
@{%
import { constant, fields, keyword, node, none, phrase, second, tokenAt, valueAt, word } from '../../syntax/cobol/actions.js';
const literal = (type, value, token, all = false) => ({ kind: 'literal', type, value, all, token: tokenAt(token) });
const binary = ([left, operator, right]) => ({ kind: 'binary', operator: keyword(operator), left, right });
const reference = ([name, qualifiers, subscripts, slice]) =>
  ({ kind: 'reference', name: valueAt(name), qualifiers, subscripts: subscripts ?? [], ...(slice && { slice }), token: tokenAt(name) });
%}

# A word that may be left out and means nothing: _["IS"].
_[WORD] -> $WORD:? {% none %}

of -> "OF" | "IN"
qualifier -> of %name {% ([, name]) => valueAt(name) %}

reference -> %name qualifier:* subscripts:? slice:? {% reference %}
qualified -> %name qualifier:* {% reference %}
name -> %name {% ([name]) => reference([name, []]) %}
# A name that the system gives and the program does not declare, such as that of a device.
systemName -> %name {% word %}

subscripts -> %subscript argument:+ ")" {% second %}
argument -> expression {% id %} | "ALL" {% phrase %}
slice -> %slice expression ":" expression:? ")" {% fields('_ start _ length') %}

labelName -> %name {% id %} | %number {% id %}
label -> labelName (of labelName {% ([, name]) => valueAt(name) %}):?
  {% ([name, section]) => ({ kind: 'label', name: valueAt(name), ...(section && { section }), token: tokenAt(name) }) %}
range -> label ("THRU" label {% second %}):? {% fields('from thru') %}

number -> %number {% ([token]) => literal('number', valueAt(token), token) %}
text -> %literal {% ([token]) => literal('text', valueAt(token), token) %}
figurative -> ("ZERO" | "SPACE" | "HIGH-VALUE" | "LOW-VALUE" | "QUOTE" | "NULL")
  {% ([[token]]) => literal('figurative', token.text, token) %}
joined -> (text | figurative | joined) "&" (text | figurative) {% ([[left], sign, [right]]) => binary([left, sign, right]) %}
plainLiteral -> number {% id %} | text {% id %} | figurative {% id %} | joined {% id %}
repeated -> "ALL" (text | figurative | number) {% ([, [value]]) => ({ ...value, all: true }) %}
repeatedSymbol -> "ALL" %name {% ([, token]) => literal('figurative', valueAt(token), token, true) %}
literal -> plainLiteral {% id %} | repeated {% id %}

function -> "FUNCTION" %name functionArguments:? slice:?
  {% ([, name, list, slice]) => ({ kind: 'function', name: valueAt(name), arguments: list ?? [], ...(slice && { slice }), token: tokenAt(name) }) %}
functionArguments -> %subscript (expression {% id %} | ("LEADING" | "TRAILING") {% phrase %}):* ")" {% second %}

register -> ("LENGTH" | "ADDRESS") _["OF"] reference {% node('register', 'name _ operand') %}
          | ("DFHRESP" | "DFHVALUE") "(" systemName ")" {% node('register', 'name _ operand') %}

# An operand where ALL is a keyword of the statement, as in INSPECT.
item -> reference {% id %} | plainLiteral {% id %} | function {% id %} | register {% id %}
operand -> item {% id %} | repeated {% id %}

# A + or - that follows no operand has the class `unary`, so `A - B` is never the two arguments `A` and `- B`.
primary -> operand {% id %} | "(" expression ")" {% node('group', '_ inner') %}
signed -> %unary factor {% ([sign, operand]) => ({ kind: 'unary', operator: valueAt(sign), operand }) %}
factor -> primary {% id %} | signed {% id %}
raised -> power "**" factor {% binary %}
power -> factor {% id %} | raised {% id %}
multiplied -> product ("*" | "/") power {% binary %}
product -> power {% id %} | multiplied {% id %}
added -> expression ("+" | "-") product {% binary %}
expression -> product {% id %} | added {% id %}
