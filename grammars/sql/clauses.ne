# One access of a Segment's -GG lines: its `SQL` line, then its clauses (src/syntax/sql/clauses.ts).
# A keyword counts only at the start of a line and outside parentheses; elsewhere it is a %word.
@{%
const push = ([list, item]) => [...list, item];
const clause = (keyword, adds, terms) => ({ keyword: keyword.text.toUpperCase(), adds, terms, line: keyword.line });
%}

access -> %header codes %end terms clauses {% ([, codes, , text, clauses]) => ({ codes, text, clauses }) %}

codes -> %code {% ([code]) => [code.text] %}
       | %code %code {% (codes) => codes.map(({ text }) => text) %}
       | %code %code %code {% (codes) => codes.map(({ text }) => text) %}

clauses -> null {% () => [] %}
         | clauses clause {% push %}

clause -> %keyword terms {% ([keyword, terms]) => clause(keyword, false, terms) %}
        | %add %keyword terms {% ([, keyword, terms]) => clause(keyword, true, terms) %}
        | %keyword %added terms {% ([keyword, , terms]) => clause(keyword, true, terms) %}

terms -> null {% () => [] %}
       | terms term {% push %}

term -> (%word | %column | %host | %variable | %literal | %sign | %comma | %end) {% ([[token]]) => token %}
      | %open terms %close {% ([open, terms]) => ({ ...open, type: 'group', terms }) %}
