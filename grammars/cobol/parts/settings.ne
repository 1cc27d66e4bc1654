# The paragraphs of the IDENTIFICATION and ENVIRONMENT DIVISIONs. Each rule gives a list of phrases.

programAttributes -> _["IS"] (("COMMON" | "INITIAL" | "RECURSIVE") {% phrase %}):+ _["PROGRAM"] {% second %}

options -> (("ARITHMETIC" | "ENTRY-CONVENTION" | "DEFAULT" "ROUNDED" _["MODE"] | "INTERMEDIATE" "ROUNDING") _["IS"] (systemName | "NATIVE" | "STANDARD") {% phrase %}):+ {% id %}

sourceComputer -> computer:? (_["WITH"] "DEBUGGING" "MODE" {% phrase %}):? {% (parts) => parts.filter(Boolean) %}
objectComputer -> computer:? objectClause:* {% ([name, phrases]) => (name ? [name, ...phrases] : phrases) %}
computer -> systemName (systemName | number | "/" | "-"):* {% headed('COMPUTER') %}
objectClause -> "MEMORY" _["SIZE"] number ("WORDS" | "CHARACTERS" | "MODULES") {% phrase %}
              | _["PROGRAM"] _["COLLATING"] "SEQUENCE" _["IS"] name {% phrase %}
              | "SEGMENT-LIMIT" _["IS"] number {% phrase %}

specialNames -> specialName:+ {% id %}
specialName -> device ("IS" name {% phrase %}) switchStatus:* {% headed('MNEMONIC') %}
             | device (name {% headed('IS') %}) switchStatus:* {% headed('MNEMONIC') %}
             | device switchStatus:+ {% headed('MNEMONIC') %}
             | "ALPHABET" name _["IS"] (alphabetName | character:+) {% phrase %}
             | name "IS" ("NATIVE" | "STANDARD-1" | "STANDARD-2") {% ([name, , kind]) => headed('ALPHABET')([name, kind]) %}
             | "SYMBOLIC" _["CHARACTERS"] (name:+ _["IS"] number:+):+ ("IN" name {% phrase %}):? {% phrase %}
             | "CLASS" name _["IS"] character:+ {% phrase %}
             | "CURRENCY" _["SIGN"] _["IS"] text (_["WITH"] "PICTURE" "SYMBOL" text {% phrase %}):? {% phrase %}
             | "DECIMAL-POINT" _["IS"] "COMMA" {% phrase %}
             | "OBJECT" _["IS"] ("COMMA" | "DECIMAL-POINT") {% phrase %}
             | "XML-SCHEMA" name _["IS"] (systemName | text) {% phrase %}
device -> systemName
switchStatus -> ("ON" | "OFF") _["STATUS"] _["IS"] name {% phrase %}
alphabetName -> "NATIVE" | "STANDARD-1" | "STANDARD-2" | systemName
character -> plainLiteral (("THRU" | "ALSO") plainLiteral {% phrase %}):*

repository -> repositoryEntry:+ {% id %}
repositoryEntry -> "CLASS" name (_["IS"] | "AS" {% none %}) text {% phrase %}
                 | "CLASS" name {% phrase %}
                 | "FUNCTION" systemName:+ "INTRINSIC":? {% phrase %}

inputOutputControl -> controlClause:+ {% id %}
controlClause -> "RERUN" (_["ON"] systemName):? (_["EVERY"] rerunPoint):? {% phrase %}
               | "SAME" ("RECORD" | "SORT" | "SORT-MERGE"):? _["AREA"] _["FOR"] name:+ {% phrase %}
               | "MULTIPLE" "FILE" _["TAPE"] _["CONTAINS"] (name ("POSITION" number {% phrase %}):?):+ {% phrase %}
               | "APPLY" systemName "ON" name:+ {% phrase %}
rerunPoint -> (number "RECORD" | ("END" _["OF"]):? ("REEL" | "UNIT")) _["OF"] name | number "CLOCK-UNITS"
