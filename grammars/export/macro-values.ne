# The values of a -CP line. The lexer is built for the line's separator (src/syntax/export/text/macro-values.ts).

line -> values {% id %}
      | values unfinished {% ([list, last]) => [...list, last] %}

values -> null {% () => [] %}
        | values value %separator {% ([list, value]) => [...list, value] %}

value -> null {% () => ({ link: '', text: '' }) %}
       | unfinished {% id %}

unfinished -> %text {% ([text]) => ({ link: '', text: text.text }) %}
            | %linked {% ([text]) => ({ link: text.text[0], text: text.text.slice(2) }) %}
