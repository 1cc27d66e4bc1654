# Where specific code goes: the condition field of a title line, or an annotation in a comment.
# A line gives an action, a reference, or both.
@{%
const pair = (action, words) => ({ action: action ? action.text : '', words });
%}

# In a condition field, bare words are the reference.
field -> words {% ([words]) => pair(null, words) %}
       | %action words {% ([action, words]) => pair(action, words) %}
       | annotation {% id %}

annotation -> %action {% ([action]) => pair(action, []) %}
            | %marker words:? {% ([action, words]) => pair(action, words ?? []) %}
            | %marker reference {% ([action, words]) => pair(action, words) %}
            | reference {% ([words]) => pair(null, words) %}
            | %action reference {% ([action, words]) => pair(action, words) %}
            | reference %action {% ([words, action]) => pair(action, words) %}

reference -> %ref words {% ([, words]) => words %}

words -> %word {% ([word]) => [word.text] %}
       | words %word {% ([words, word]) => [...words, word.text] %}
