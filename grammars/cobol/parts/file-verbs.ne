# The verbs of input, output and sorting.
@{%
const list = (part) => [part].flat(3).filter((item) => item !== null);
%}

open -> "OPEN" (("INPUT" | "OUTPUT" | "I-O" | "EXTEND") openedFile:+):+
  {% ([, groups]) => ({ kind: 'open', files: groups.flatMap(([mode, files]) => files.map((file) => ({ mode: keyword(mode), ...file }))) }) %}
openedFile -> name ("REVERSED" {% phrase %} | noRewind {% id %}):* {% fields('file phrases') %}
noRewind -> _["WITH"] "NO" "REWIND" {% phrase %}
lock -> _["WITH"] "NO":? "LOCK" {% phrase %}

close -> "CLOSE" (name closing:* {% fields('file phrases') %}):+ {% node('close', '_ files') %}
closing -> ("REEL" | "UNIT") {% phrase %} | _["FOR"] "REMOVAL" {% phrase %} | noRewind {% id %} | lock {% id %}

into -> "INTO" reference {% second %}
from -> "FROM" operand {% second %}

read -> "READ" name (("NEXT" | "PREVIOUS") {% phrase %}):? _["RECORD"] into:? (lock {% id %} | "KEY" _["IS"] qualified {% phrase %}):*
  {% ([, file, direction, , into, phrases]) => node('read', 'file into phrases')([file, into, list([direction, phrases])]) %}
return -> "RETURN" name _["RECORD"] into:? {% ([, file, , into]) => node('return', 'file into phrases')([file, into, []]) %}
delete -> "DELETE" name _["RECORD"] {% ([, file]) => ({ kind: 'delete', file, phrases: [] }) %}
start -> "START" name startKey:? {% ([, file, key]) => ({ kind: 'start', file, phrases: list(key) }) %}
startKey -> "KEY" operator qualified
  {% ([, { negated, operator }, key]) => ({ kind: 'phrase', keyword: `KEY ${negated ? 'NOT ' : ''}${operator}`, operands: [key] }) %}

write -> "WRITE" qualified from:? (advancing {% id %} | lock {% id %}):* {% node('write', '_ record from phrases') %}
advancing -> ("BEFORE" | "AFTER") _["ADVANCING"] (item _["LINE"] | "PAGE") {% phrase %}
           | "AFTER" "POSITIONING" item _["LINE"] {% ([, ...rest]) => phrase(rest) %}
rewrite -> "REWRITE" qualified from:? lock:* {% node('rewrite', '_ record from phrases') %}
release -> "RELEASE" qualified from:? {% (parts) => ({ ...node('release', '_ record from')(parts), phrases: [] }) %}

sort -> ("SORT" | "MERGE") reference sortPhrase:* sortInput:? sortOutput:?
  {% ([verb, subject, phrases, input, output]) => ({ kind: keyword(verb).toLowerCase(), subject, phrases, using: [], giving: [], ...input, ...output }) %}
sortPhrase -> _["ON"] ("ASCENDING" | "DESCENDING") _["KEY"] _["IS"] qualified:* {% phrase %}
            | _["WITH"] "DUPLICATES" _["IN"] _["ORDER"] {% phrase %}
            | _["COLLATING"] "SEQUENCE" _["IS"] name {% phrase %}
sortInput -> "USING" name:+ {% fields('_ using') %} | "INPUT" "PROCEDURE" _["IS"] range {% fields('_ _ _ inputProcedure') %}
sortOutput -> "GIVING" name:+ {% fields('_ giving') %} | "OUTPUT" "PROCEDURE" _["IS"] range {% fields('_ _ _ outputProcedure') %}
