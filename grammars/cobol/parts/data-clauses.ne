# A data description entry, and a report group.
@{%
const OF_OCCURS = ['DEPENDING', 'ASCENDING', 'DESCENDING', 'INDEXED'];
// Compilers let other clauses stand between OCCURS and its phrases.
const underOccurs = (phrases) => {
  const own = phrases.filter(({ keyword }) => OF_OCCURS.includes(keyword));
  if (!phrases.some(({ keyword }) => keyword === 'OCCURS')) return phrases;
  return phrases
    .filter((clause) => !own.includes(clause))
    .map((clause) => (clause.keyword === 'OCCURS' ? { ...clause, operands: [...clause.operands, ...own] } : clause));
};
%}

dataEntry -> %number (%name {% ([name]) => valueAt(name) %} | "FILLER" {% none %}):? dataClause:*
  {% ([, name, phrases]) => ({ name: name ?? 'FILLER', phrases: underOccurs(phrases) }) %}

dataClause -> "REDEFINES" qualified {% phrase %}
            | "PICTURE" _["IS"] (%picture {% word %}) {% phrase %}
            | ("USAGE" _["IS"] {% none %}):? usage {% headed('USAGE') %}
            | "USAGE" _["IS"] systemName {% phrase %}
            | "VALUE" _["IS"] values {% phrase %}
            | _["WHEN"] _["SET"] _["TO"] "FALSE" _["IS"] literal {% phrase %}
            | "OCCURS" number ("TO" (number | "UNBOUNDED") {% phrase %}):? _["TIMES"] {% phrase %}
            | "OCCURS" "UNBOUNDED" _["TIMES"] {% ([, size]) => headed('OCCURS')([size]) %}
            | "DEPENDING" _["ON"] qualified {% phrase %}
            | ("ASCENDING" | "DESCENDING") _["KEY"] _["IS"] qualified:+ {% phrase %}
            | "INDEXED" _["BY"] name:+ {% phrase %}
            | "BLANK" _["WHEN"] "ZERO" {% phrase %}
            | ("SIGN" _["IS"] {% none %}):? (("LEADING" | "TRAILING") ("SEPARATE" _["CHARACTER"]):? {% phrase %}) {% headed('SIGN') %}
            | "JUSTIFIED" _["RIGHT"] {% phrase %}
            | "SYNCHRONIZED" ("LEFT" | "RIGHT"):? {% phrase %}
            | "RENAMES" qualified ("THRU" qualified {% phrase %}):? {% phrase %}
            | _["IS"] ("EXTERNAL" | "GLOBAL") {% phrase %}
            | "VOLATILE" {% phrase %}
            | "GROUP-USAGE" _["IS"] ("NATIONAL" | "UTF-8") {% phrase %}
            | "BYTE-LENGTH" _["IS"] number {% phrase %}
            | "DYNAMIC" _["LENGTH"] ("LIMIT" _["IS"] number):? {% phrase %}
            | "DATE" "FORMAT" _["IS"] systemName {% phrase %}
            | sqlType {% id %}
            | reportClause {% id %}

usage -> ("DISPLAY" | "DISPLAY-1" | "BINARY" | "INDEX" | "POINTER" | "POINTER-32" | "NATIONAL" | "UTF-8" | "PROCEDURE-POINTER"
       | "FUNCTION-POINTER" | "COMPUTATIONAL" | "COMPUTATIONAL-1" | "COMPUTATIONAL-2" | "COMPUTATIONAL-3" | "COMPUTATIONAL-4"
       | "COMPUTATIONAL-5" | "COMPUTATIONAL-6" | "COMPUTATIONAL-X") "NATIVE":? {% phrase %}
       | ("COMPUTATIONAL-7" | "COMPUTATIONAL-8" | "COMPUTATIONAL-9" | "SQL-CURSOR" | "SQL-ROWID" | "FLOAT-SHORT" | "FLOAT-LONG") {% phrase %}
       | ("BINARY-CHAR" | "BINARY-SHORT" | "BINARY-LONG" | "BINARY-DOUBLE") ("SIGNED" | "UNSIGNED"):? {% phrase %}
       | "OBJECT" "REFERENCE" systemName:? {% phrase %}

# A name is a symbolic character.
values -> (literal ("THRU" literal {% phrase %}):?):+ | name | repeatedSymbol | register

# The types of the SQL precompilers: `USAGE SQL TYPE IS CLOB(1M)`, and Oracle's `PIC X(20) VARYING`.
sqlType -> ("USAGE" _["IS"] {% none %}):? "SQL" "TYPE" _["IS"] sqlTypeWord:+ (%subscript (number | systemName):+ ")" {% second %}):? {% phrase %}
         | "VARYING" {% phrase %}
sqlTypeWord -> systemName | "XML" | "TABLE"

reportClause -> "TYPE" _["IS"] groupType {% phrase %}
              | "LINE" _["NUMBER"] _["IS"] (position (_["ON"] "NEXT" "PAGE"):? | "NEXT" "PAGE") {% phrase %}
              | "NEXT" "GROUP" _["IS"] (position | "NEXT" "PAGE") {% phrase %}
              | "COLUMN" _["NUMBER"] _["IS"] position {% phrase %}
              | "GROUP" _["INDICATE"] {% phrase %}
              | "SOURCE" _["IS"] reference {% phrase %}
              | "SUM" reference:+ ("UPON" qualified:+ {% phrase %}):? {% phrase %}
              | "RESET" _["ON"] control {% phrase %}
position -> "PLUS":? number
control -> qualified | "FINAL"
groupType -> ("REPORT" | "PAGE") ("HEADING" | "FOOTING") | "RH" | "PH" | "PF" | "RF" | "DETAIL" | "DE"
           | ("CONTROL" ("HEADING" | "FOOTING") | "CH" | "CF") control:?
