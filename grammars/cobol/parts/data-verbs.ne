# The verbs that move and examine data.

move -> "MOVE" "CORRESPONDING":? (operand {% id %} | repeatedSymbol {% id %}) "TO" reference:+ {% node('move', '_ corresponding? source _ targets') %}

set -> "SET" assignment:+ {% node('set', '_ assignments') %}
assignment -> setTarget:+ "TO" setValue {% fields('targets operation value') %}
            | setTarget:+ ("UP" | "DOWN") "BY" item {% fields('targets operation _ value') %}
setTarget -> reference {% id %} | register {% id %}
setValue -> item {% id %} | ("TRUE" | "FALSE" | "ON" | "OFF") {% phrase %} | "ENTRY" item {% phrase %}

initialize -> "INITIALIZE" reference:+ initializePhrase:* {% node('initialize', '_ targets phrases') %}
initializePhrase -> _["WITH"] "FILLER" {% phrase %}
                  | ("ALL" | category) _["TO"] "VALUE" {% phrase %}
                  | _["THEN"] "REPLACING" (category _["DATA"] "BY" operand {% phrase %}):+ {% phrase %}
                  | _["THEN"] "TO" "DEFAULT" {% phrase %}
category -> "ALPHABETIC" | "ALPHANUMERIC" | "ALPHANUMERIC-EDITED" | "NUMERIC" | "NUMERIC-EDITED"
          | "NATIONAL" | "NATIONAL-EDITED" | "DBCS" | "EGCS" | "UTF-8"

inspect -> "INSPECT" (reference {% id %} | function {% id %}) inspection {% node('inspect', '_ subject phrases') %}
inspection -> tallying | replacing | tallying replacing | converting
tallying -> "TALLYING" (reference ("FOR" counted:+ {% phrase %})):+ {% phrase %}
counted -> "CHARACTERS" bound:* {% phrase %}
         | ("ALL" | "LEADING" | "TRAILING") (item bound:*):+ {% phrase %}
replacing -> "REPLACING" replaced:+ {% phrase %}
replaced -> "CHARACTERS" by bound:* {% phrase %}
          | ("ALL" | "LEADING" | "TRAILING" | "FIRST") (item by bound:*):+ {% phrase %}
converting -> "CONVERTING" item ("TO" operand {% phrase %}) bound:* {% phrase %}
by -> "BY" operand {% phrase %}
bound -> ("BEFORE" | "AFTER") _["INITIAL"] item {% phrase %}

examine -> "EXAMINE" reference examination {% node('examine', '_ subject phrases') %}
examination -> ("TALLYING" ("ALL" | "LEADING" | "UNTIL" "FIRST") item ("REPLACING" "BY" item {% phrase %}):? {% phrase %})
             | ("REPLACING" ("ALL" | "LEADING" | "FIRST" | "UNTIL" "FIRST") item by {% phrase %})

transform -> "TRANSFORM" reference _["CHARACTERS"] (("FROM" item {% phrase %}) ("TO" item {% phrase %}))
  {% node('transform', '_ subject _ phrases') %}

string -> "STRING" stringGroups "INTO" reference pointer:? {% node('string', '_ groups _ target pointer') %}
stringGroups -> delimitedGroup:+ {% id %}
              | delimitedGroup:* operand:+ {% ([groups, sources]) => [...groups, { sources }] %}
delimitedGroup -> operand:+ "DELIMITED" _["BY"] (operand {% id %} | "SIZE" {% phrase %}) {% fields('sources _ _ delimiter') %}
pointer -> _["WITH"] "POINTER" reference {% ([, , pointer]) => pointer %}

unstring -> "UNSTRING" item delimiters "INTO" unstringTarget:+ pointer:? ("TALLYING" _["IN"] reference {% ([, , tally]) => tally %}):?
  {% node('unstring', '_ source delimiters _ targets pointer tally') %}
delimiters -> null | "DELIMITED" _["BY"] delimiter ("OR" delimiter {% second %}):* {% ([, , first, rest]) => [first, ...rest] %}
delimiter -> "ALL":? item {% fields('all? value') %}
unstringTarget -> reference ("DELIMITER" _["IN"] reference {% ([, , field]) => field %}):? ("COUNT" _["IN"] reference {% ([, , field]) => field %}):?
  {% fields('target delimiter count') %}

accept -> "ACCEPT" reference ("FROM" acceptSource {% second %} | _["MESSAGE"] "COUNT" {% phrase %}):? {% node('accept', '_ target source') %}
acceptSource -> name {% id %}
              | ("DATE" "YYYYMMDD":? | "DAY" "YYYYDDD":? | "DAY-OF-WEEK" | "TIME") {% phrase %}
              | "ENVIRONMENT" item {% phrase %}

display -> "DISPLAY" operand:+ ("UPON" name {% second %}):? (_["WITH"] "NO" "ADVANCING"):? {% node('display', '_ operands upon noAdvancing?') %}
