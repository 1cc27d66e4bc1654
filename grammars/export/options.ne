# The generation options of one -GO line or of a Dialog complement (src/syntax/export/text/options.ts).
# %name is a word that an equals sign follows. A list is `open` while its last option still waits for a value.
@{%
const add = (list, name, value) => [...list, { name: name.text, value }];
%}

options -> closed {% id %}
         | open {% id %}

closed -> null {% () => [] %}
        | closed %word {% ([list, name]) => add(list, name, undefined) %}
        | options %name %equals %word {% ([list, name, , value]) => add(list, name, value.text) %}

open -> options %name %equals {% ([list, name]) => add(list, name, '') %}
