# One entry of the first three divisions, or the header of the fourth, without its period. The reader
# (src/syntax/cobol/declarations.ts) starts from the rule that fits the place.
@include "parts/operands.ne"
@include "parts/arguments.ne"
@{%
import { headed, headedByFirst } from '../../syntax/cobol/actions.js';
%}
@include "parts/data-clauses.ne"
@include "parts/file-clauses.ne"
@include "parts/settings.ne"

procedureHeader -> "PROCEDURE" "DIVISION" arguments returning:? {% fields('_ _ parameters returning') %}
