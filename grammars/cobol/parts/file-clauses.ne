# SELECT, FD and SD, and the CD and RD of the communication module and the Report Writer.
@{%
const file = ([kind, name, phrases]) => ({ kind: keyword(kind), name: valueAt(name), phrases });
%}

select -> "SELECT" ("OPTIONAL" {% phrase %}):? %name selectClause:+
  {% ([kind, optional, name, phrases]) => file([kind, name, optional ? [optional, ...phrases] : phrases]) %}

selectClause -> "ASSIGN" _["TO"] ("USING" | "DYNAMIC" | "EXTERNAL"):? (systemName | text):+ {% phrase %}
              | "RESERVE" (number | "NO") _["ALTERNATE"] _["AREA"] {% phrase %}
              | ("ORGANIZATION" _["IS"] {% none %}):? organization {% headed('ORGANIZATION') %}
              | "ORGANIZATION" _["IS"] systemName organization {% ([, , dialect, kind]) => headed('ORGANIZATION')([kind, dialect]) %}
              | "WITH" systemName {% phrase %}
              | "ACCESS" _["MODE"] _["IS"] ("SEQUENTIAL" | "RANDOM" | "DYNAMIC") {% headedByFirst %}
              | "RECORD" _["KEY"] _["IS"] qualified duplicates:? {% ([, ...rest]) => headed('KEY')(rest) %}
              | "ALTERNATE" _["RECORD"] _["KEY"] _["IS"] qualified duplicates:? {% phrase %}
              | ("RELATIVE" | "NOMINAL" | "ACTUAL") _["KEY"] _["IS"] qualified {% phrase %}
              | (_["FILE"] | "SORT" {% none %}) "STATUS" _["IS"] qualified:+ {% phrase %}
              | "PADDING" _["CHARACTER"] _["IS"] (qualified | text) {% phrase %}
              | "RECORD" "DELIMITER" _["IS"] (systemName | "STANDARD-1") {% phrase %}
              | "LOCK" _["MODE"] _["IS"] systemName {% phrase %}
              | "PASSWORD" _["IS"] qualified duplicates:? {% phrase %}
organization -> ("LINE":? "SEQUENTIAL" | "INDEXED" | "RELATIVE") {% phrase %}
duplicates -> _["WITH"] "DUPLICATES" {% phrase %}

fileDescription -> ("FD" | "SD") %name fileClause:* {% file %}
                 | "CD" %name queueClause:+ {% file %}
                 | "RD" %name reportFileClause:* {% file %}

fileClause -> _["IS"] ("EXTERNAL" | "GLOBAL") {% phrase %}
            | "BLOCK" _["CONTAINS"] sizes ("RECORD" | _["CHARACTERS"]) {% phrase %}
            | "RECORD" _["CONTAINS"] sizes _["CHARACTERS"] depending:? {% phrase %}
            | "RECORD" _["IS"] varyingSize depending:? {% phrase %}
            | "LABEL" _["RECORD"] _["IS"] ("STANDARD" | "OMITTED" | name:+) {% headedByFirst %}
            | "VALUE" "OF" (systemName _["IS"] (qualified | plainLiteral)):+ {% phrase %}
            | "DATA" _["RECORD"] _["IS"] name:+ {% phrase %}
            | "RECORDING" _["MODE"] _["IS"] systemName {% phrase %}
            | "CODE-SET" _["IS"] name {% phrase %}
            | "REPORT" _["IS"] name:+ {% phrase %}
            | "LINAGE" _["IS"] amount linageArea:* _["LINE"] {% phrase %}
# The word LINES may end one phrase or start the next, so it is read once, before the next.
linageArea -> ("LINE" "LINE":? {% none %}):? (_["WITH"] "FOOTING" _["AT"] | _["AT"] ("TOP" | "BOTTOM")) amount {% phrase %}
sizes -> number ("TO" number {% phrase %}):?
varyingSize -> "VARYING" _["IN"] _["SIZE"] (_["FROM"] number):? ("TO" number {% phrase %}):? _["CHARACTERS"] {% phrase %}
depending -> "DEPENDING" _["ON"] qualified {% phrase %}
amount -> qualified | number

queueClause -> _["FOR"] "INITIAL":? ("INPUT" | "OUTPUT" | "I-O") (name | "FILLER"):* {% phrase %}
             | queueField _["IS"] name {% phrase %}
             | "DESTINATION" "TABLE" "OCCURS" number _["TIMES"] ("INDEXED" _["BY"] name:+ {% phrase %}):? {% phrase %}
queueField -> _["SYMBOLIC"] ("QUEUE" | "SUB-QUEUE-1" | "SUB-QUEUE-2" | "SUB-QUEUE-3" | "SOURCE" | "DESTINATION" | "TERMINAL")
            | "MESSAGE" ("DATE" | "TIME") | _["MESSAGE"] "COUNT" | "DESTINATION" "COUNT" | "TEXT" "LENGTH"
            | ("END" | "STATUS" | "ERROR") "KEY"

reportFileClause -> _["IS"] "GLOBAL" {% phrase %}
                  | "CODE" (text | name) {% phrase %}
                  | "CONTROL" _["IS"] control:+ {% phrase %}
                  | "PAGE" _["LIMIT"] _["IS"] number _["LINE"] {% phrase %}
                  | ("HEADING" | ("FIRST" | "LAST") "DETAIL" | "FOOTING") number {% phrase %}
