# One piece of a sentence (src/syntax/cobol/pieces.ts): a statement up to the first statement nested in it, a WHEN, an
# exception phrase, an ELSE or an END- word. Also the inside of an EXEC CICS or EXEC DLI block.
@include "parts/operands.ne"
@include "parts/conditions.ne"
@include "parts/arguments.ne"
@include "parts/arithmetic.ne"
@include "parts/data-verbs.ne"
@include "parts/file-verbs.ne"
@include "parts/control-verbs.ne"
@include "parts/rare-verbs.ne"
@{%
import { markerPiece, statementPiece } from '../../syntax/cobol/actions.js';
const handler = (exception) => ([not]) => ({ exception, negated: !!not });
%}

piece -> statement {% statementPiece %}
       | when {% markerPiece('when') %}
       | handler {% markerPiece('handler') %}
       | "ELSE" {% markerPiece('else') %}
       | %end {% markerPiece('end') %}

statement -> accept | add | allocate | alter | call | cancel | close | communication | compute | continue | debugging
           | delete | display | divide | entry | evaluate | examine | exit | free | goback | goTo | if | initialize
           | inspect | invoke | json | move | multiply | nextSentence | open | perform | read | release | report | return
           | rewrite | search | set | sort | start | stop | string | subtract | transform | unstring | use | write | xml

handler -> "NOT":? _["AT"] "END" {% handler('AT END') %}
         | "NOT":? _["AT"] "END-OF-PAGE" {% handler('END-OF-PAGE') %}
         | "NOT":? "INVALID" _["KEY"] {% handler('INVALID KEY') %}
         | "NOT":? _["ON"] "SIZE" "ERROR" {% handler('SIZE ERROR') %}
         | "NOT":? _["ON"] "OVERFLOW" {% handler('OVERFLOW') %}
         | "NOT":? _["ON"] "EXCEPTION" {% handler('EXCEPTION') %}
         | ("NO" {% none %} | "WITH") "DATA" {% handler('NO DATA') %}

# Outside parentheses every word of a command has the class `option`.
command -> option:+ {% id %}
option -> %option ("(" optionArgument ")" {% second %}):? {% ([name, argument]) => ({ name: valueAt(name), ...(argument && { argument }) }) %}
optionArgument -> expression {% id %} | qualification {% id %}
qualification -> relation {% id %}
               | qualification "AND" relation {% combined('and') %}
               | qualification "OR" relation {% combined('or') %}
