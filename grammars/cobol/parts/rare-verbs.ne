# XML and JSON, storage and objects, the Report Writer, the communication module, and OS/VS debugging.
@{%
const rare = (kind, names) => (parts) => {
  const { operands = [], phrases = [] } = fields(names)(parts);
  return { kind, operands: list(operands), phrases: list(phrases) };
};
const markup = ([language, action, document, phrases, procedure]) =>
  ({ kind: keyword(language).toLowerCase(), action: keyword(action), document, phrases: list(phrases), ...(procedure && { procedure }) });
%}

xml -> "XML" "PARSE" reference xmlParsing:* ("PROCESSING" "PROCEDURE" _["IS"] range {% ([, , , range]) => range %}) {% markup %}
     | "XML" "GENERATE" reference (markupSource xmlGenerating:*) {% markup %}
xmlParsing -> encoding {% id %}
            | "RETURNING" "NATIONAL" {% phrase %}
            | "VALIDATING" _["WITH"] "FILE":? reference {% phrase %}
xmlGenerating -> markupPhrase {% id %}
               | _["WITH"] ("XML-DECLARATION" | "ATTRIBUTES") {% phrase %}
               | ("NAMESPACE" | "NAMESPACE-PREFIX") _["IS"] item {% phrase %}
               | "TYPE" _["OF"] (reference _["IS"] xmlType):+ {% phrase %}
xmlType -> "ATTRIBUTE" | "ELEMENT" | "CONTENT"

json -> "JSON" "GENERATE" reference (markupSource jsonPhrase:*) {% markup %}
      | "JSON" "PARSE" reference (("INTO" reference {% phrase %}) jsonPhrase:*) {% markup %}
jsonPhrase -> markupPhrase {% id %}
            | _["WITH"] "DETAIL" {% phrase %}
            | "CONVERTING" conversion ("ALSO" conversion):* {% phrase %}
conversion -> reference ("TO" | "FROM") _["JSON"] ("BOOLEAN" | "BOOL" | "NULL") _["USING"] item ("AND" item):?

markupSource -> "FROM" reference {% phrase %}
encoding -> _["WITH"] "ENCODING" item {% phrase %}
markupPhrase -> encoding {% id %}
              | "COUNT" _["IN"] reference {% phrase %}
              | "NAME" _["OF"] (reference _["IS"] (text | "OMITTED")):+ {% phrase %}
              | "SUPPRESS" suppressed {% phrase %}
suppressed -> (reference suppressedWhen:? | "EVERY" ("NUMERIC" | "NONNUMERIC"):? xmlType:? suppressedWhen):+
            | suppressedWhen
suppressedWhen -> "WHEN" figurative (_["OR"] figurative):* {% phrase %}

allocate -> "ALLOCATE" (reference {% id %} | expression "CHARACTERS" {% ([size, word]) => phrase([word, size]) %}) allocation:* {% rare('allocate', '_ operands phrases') %}
allocation -> "INITIALIZED" {% phrase %} | "LOC" number {% phrase %} | "RETURNING" reference {% phrase %}
free -> "FREE" setTarget:+ {% rare('free', '_ operands') %}
invoke -> "INVOKE" (reference (item {% id %} | "NEW" {% phrase %})) (invokeArguments:? ("RETURNING" reference {% phrase %}):?) {% rare('invoke', '_ operands phrases') %}
invokeArguments -> "USING" (_["BY"] "VALUE" item:+):+ {% phrase %}

report -> "INITIATE" name:+ {% rare('initiate', '_ operands') %}
        | "GENERATE" qualified {% rare('generate', '_ operands') %}
        | "TERMINATE" name:+ {% rare('terminate', '_ operands') %}
        | "SUPPRESS" _["PRINTING"] {% rare('suppress', '_') %}

communication -> "ENABLE" (queue name) password:? {% rare('enable', '_ operands phrases') %}
               | "DISABLE" (queue name) password:? {% rare('disable', '_ operands phrases') %}
               | "RECEIVE" name (("MESSAGE" | "SEGMENT") "INTO" reference {% phrase %}) {% rare('receive', '_ operands phrases') %}
               | "SEND" name sending:+ {% rare('send', '_ operands phrases') %}
               | "PURGE" name {% rare('purge', '_ operands') %}
queue -> ("INPUT" "TERMINAL":? | "I-O" "TERMINAL" | "OUTPUT") {% phrase %}
password -> _["WITH"] "KEY" item {% phrase %}
sending -> "FROM" reference {% phrase %}
         | "WITH" (reference | "ESI" | "EMI" | "EGI") {% phrase %}
         | advancing {% id %}
         | "REPLACING" _["LINE"] {% phrase %}

debugging -> "EXHIBIT" (("NAMED" | "CHANGED" "NAMED":?) {% phrase %}):? item:+ {% rare('exhibit', '_ phrases operands') %}
           | (("READY" | "RESET") "TRACE" {% phrase %}) {% rare('trace', 'phrases') %}
           | "SERVICE" ("LABEL" {% phrase %} | "RELOAD" reference {% phrase %}) {% rare('service', '_ phrases') %}
