# A data description entry, without its period and its optional words, over token classes (src/syntax/cobol/data-entries.ts).
# The result gives each clause as a range of token indexes.
@{%
const last = (part) => (Array.isArray(part) ? part.map(last).findLast((index) => index !== undefined) : part?.index);
const clause = (kind) => (parts) => ({ kind, from: parts[0].index, to: last(parts) + 1 });
%}

entry -> %number %name:? clauses {% ([, name, clauses]) => ({ name: name ? name.index : -1, clauses }) %}

clauses -> null {% () => [] %}
         | clauses clause {% ([list, item]) => [...list, item] %}

clause -> "REDEFINES" %name {% clause('redefines') %}
        | "PICTURE" %picture {% clause('picture') %}
        | %usage {% clause('usage') %}
        | "OCCURS" %number ("TO" %number):? {% clause('occurs') %}
        | "VALUE" values {% clause('value') %}
        | "DEPENDING" qualified {% clause('other') %}
        | %order qualified:+ {% clause('other') %}
        | "INDEXED" %name:+ {% clause('other') %}
        | "BLANK" %figurative {% clause('other') %}
        | %signPlace "SEPARATE":? {% clause('other') %}
        | %alignment %side:? {% clause('other') %}
        | "RENAMES" qualified ("THRU" qualified):? {% clause('other') %}
        | %scope {% clause('other') %}

qualified -> %name {% id %}
           | qualified %qualifier %name {% ([, , name]) => name %}

# Only the last token matters, which keeps a long list of values linear.
values -> value {% id %}
        | values value {% ([, value]) => value %}
        | values "THRU" value {% ([, , value]) => value %}

value -> constant {% id %}
       | "ALL" constant {% ([, constant]) => constant %}

constant -> %literal {% id %} | %number {% id %} | %figurative {% id %}
