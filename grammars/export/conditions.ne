# A COBOL condition, over token classes (src/syntax/export/text/conditions.ts). It tells what is compared with what, and
# leaves aside the truth of it: NOT, AND and OR only separate the terms.
@{%
const append = ([list, item]) => [...list, item];
%}

condition -> term {% ([term]) => [term] %}
           | condition %logic term {% ([list, , term]) => [...list, term] %}

term -> %not term {% ([, term]) => term %}
      | side {% ([left]) => ({ left }) %}
      | side %not:? %test {% ([left]) => ({ left, relation: 'class' }) %}
      | side %not:? relation side {% ([left, , relation, right]) => ({ left, relation, right }) %}
      | relation side {% ([relation, right]) => ({ relation, right }) %}

relation -> %equal {% () => 'equal' %}
          | %order {% () => 'order' %}

# A name with its qualifiers and subscripts, a literal, an expression, or a condition in brackets.
side -> atom {% ([atom]) => [atom] %}
      | side atom {% append %}

atom -> %word {% ([{ index }]) => index %}
      | %open condition %close {% ([, condition]) => condition %}
