# The USING phrase of CALL, ENTRY and the PROCEDURE DIVISION. A mode holds until the next one.
@{%
const passed = (mode, values) => values.map((value) => ({ mode, value }));
%}

using -> "USING" passedValue:* passedGroup:* {% ([, first, groups]) => [...passed('REFERENCE', first), ...groups.flat()] %}
passedGroup -> _["BY"] ("REFERENCE" | "CONTENT" | "VALUE") passedValue:+ {% ([, mode, values]) => passed(keyword(mode), values) %}
passedValue -> item {% id %} | "OMITTED" {% phrase %}
arguments -> null | using {% id %}
returning -> ("RETURNING" | "GIVING") item {% second %}
