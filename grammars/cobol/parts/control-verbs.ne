# The verbs that steer a program. IF, EVALUATE, SEARCH and the inline PERFORM end here where their first nested
# statement starts; structure.ne puts them together.
@{%
const bare = ([part]) => ({ kind: 'bare', operand: phrase([part]) });
const loop = (kind, names) => fields(names, { kind });
%}

if -> "IF" wholeCondition _["THEN"] {% node('if', '_ condition') %}

evaluate -> "EVALUATE" subject ("ALSO" subject {% second %}):* {% ([, first, rest]) => ({ kind: 'evaluate', subjects: [first, ...rest] }) %}
subject -> condition {% id %} | ("TRUE" | "FALSE") {% bare %}
when -> "WHEN" selection ("ALSO" selection {% second %}):* {% ([, first, rest]) => ({ objects: [first, ...rest], other: false }) %}
      | "WHEN" "OTHER" {% () => ({ objects: [], other: true }) %}
selection -> subject {% id %}
           | "ANY" {% bare %}
           | "NOT":? expression "THRU" expression {% node('range', 'negated? from _ thru') %}

search -> "SEARCH" "ALL":? reference ("VARYING" reference {% second %}):? {% node('search', '_ all? table varying') %}

perform -> "PERFORM" range loop:? {% node('perform', '_ range loop') %}
         | "PERFORM" loop:? {% node('inline-perform', '_ loop') %}
loop -> item "TIMES" {% loop('times', 'count') %}
      | test "UNTIL" wholeCondition {% loop('until', 'testAfter _ condition') %}
      | "UNTIL" "EXIT" {% loop('forever', '_') %}
      | test "VARYING" varying ("AFTER" varying {% second %}):* {% ([testAfter, , first, rest]) => ({ kind: 'varying', testAfter, varying: [first, ...rest] }) %}
test -> null {% constant(false) %}
      | _["WITH"] "TEST" "BEFORE" {% constant(false) %}
      | _["WITH"] "TEST" "AFTER" {% constant(true) %}
varying -> reference "FROM" item ("BY" item {% second %}):? "UNTIL" wholeCondition {% fields('counter _ from by _ until') %}

goTo -> "GO" _["TO"] label:? {% ([, , target]) => ({ kind: 'go-to', targets: target ? [target] : [] }) %}
      | "GO" _["TO"] label:+ "DEPENDING" _["ON"] reference {% node('go-to', '_ _ targets _ _ depending') %}

alter -> "ALTER" (label "TO" ("PROCEED" "TO"):? label {% fields('paragraph _ _ target') %}):+ {% node('alter', '_ changes') %}

exit -> "EXIT" ("PROGRAM" | "PERFORM" "CYCLE":? | "PARAGRAPH" | "SECTION" | "METHOD" | "FUNCTION"):?
  {% ([, what]) => ({ kind: 'exit', what: keyword(what) }) %}

stop -> "STOP" "RUN" returning:? {% node('stop', '_ _ returning') %}
      | "STOP" plainLiteral {% node('stop', '_ message') %}
goback -> "GOBACK" returning:? {% node('goback', '_ returning') %}
continue -> "CONTINUE" {% node('continue', '_') %}
nextSentence -> "NEXT" "SENTENCE" {% node('next-sentence', '_') %}

call -> "CALL" (reference {% id %} | text {% id %}) arguments returning:? {% node('call', '_ program arguments returning') %}
entry -> "ENTRY" text arguments {% node('entry', '_ name arguments') %}
cancel -> "CANCEL" item:+ {% node('cancel', '_ programs') %}

use -> "USE" "GLOBAL":? "AFTER" _["STANDARD"] ("ERROR" | "EXCEPTION") _["PROCEDURE"] _["ON"] usedFiles
         {% fields('_ global? _ _ _ _ _ targets', { kind: 'use', event: 'ERROR' }) %}
     | "USE" "GLOBAL":? "BEFORE" "REPORTING" (qualified) {% fields('_ global? _ _ targets', { kind: 'use', event: 'REPORTING' }) %}
     | "USE" _["FOR"] "DEBUGGING" _["ON"] debugged:+ {% fields('_ _ _ _ targets', { kind: 'use', event: 'DEBUGGING', global: false }) %}
     | "USE" "GLOBAL":? labelEvent _["ON"] usedFiles {% ([, global, when, , files]) => ({ kind: 'use', global: !!global, event: 'LABEL', targets: [when, ...files] }) %}
usedFiles -> name:+ {% id %} | (("INPUT" | "OUTPUT" | "I-O" | "EXTEND") {% phrase %})
labelEvent -> ("BEFORE" | "AFTER") _["STANDARD"] ("BEGINNING" | "ENDING"):? ("FILE" | "REEL" | "UNIT"):? "LABEL" "PROCEDURE" {% phrase %}
# Only the declarations tell a procedure from a file or a data item here, so each is read as a label.
debugged -> label {% id %} | "ALL" "PROCEDURES" {% phrase %} | "ALL" _["REFERENCES"] _["OF"] reference {% phrase %}
