# How the pieces of a sentence nest (src/syntax/cobol/sentences.ts). A run of statements that hold no others is one
# %simple token. An ELSE, WHEN, exception phrase or END- word belongs to the nearest open statement that can take it:
# `continued` rejects every other reading.
@{%
import { appended, continued, filled, opened } from '../../syntax/cobol/nesting.js';
%}

sentence -> statements {% id %}

# A statement that is still open can only be the last of its list: what follows it would be inside it.
statements -> closedList {% id %}
            | closedList:? open {% appended %}
closedList -> closedList:? closed {% appended %}

closed -> %simple {% opened %}
        | (if | ifThen | ifElse) "END-IF" {% continued %}
        | evaluateBranches "END-EVALUATE" {% continued %}
        | searchBranches "END-SEARCH" {% continued %}
        | (perform | performBody) "END-PERFORM" {% continued %}
        | (guarded | handled) %end {% continued %}

open -> ifThen {% id %} | ifElse {% id %} | evaluateBranches {% id %} | searchBranches {% id %} | handled {% id %}

if -> "IF" {% opened %}
ifThen -> if statements {% filled %}
ifElse -> ((if | ifThen) "ELSE" {% continued %}) statements:? {% filled %}

evaluate -> "EVALUATE" {% opened %}
evaluateBranches -> evaluateWhen {% id %}
                  | ((evaluate | evaluateWhen) "OTHER" {% continued %}) statements:? {% filled %}
evaluateWhen -> ((evaluate | evaluateWhen) "WHEN" {% continued %}) statements:? {% filled %}

search -> "SEARCH" {% opened %}
searchAtEnd -> (search "AT END" {% continued %}) statements {% filled %}
searchBranches -> ((search | searchAtEnd | searchBranches) "WHEN" {% continued %}) statements {% filled %}

perform -> "PERFORM" {% opened %}
performBody -> perform statements {% filled %}

guarded -> %guarded {% opened %}
handled -> ((guarded | handled) %handler {% continued %}) statements {% filled %}
