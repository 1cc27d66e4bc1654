# A SELECT, FD or SD entry, without its period and its optional words, over token classes (src/syntax/cobol/file-entries.ts).

entry -> %start %word clauses {% ([, name, clauses]) => ({ name: name.index, clauses }) %}

clauses -> null {% () => [] %}
         | clauses clause {% ([list, item]) => [...list, item] %}

clause -> %clause words {% ([keyword, words]) => ({ keyword: keyword.index, words }) %}
        | "RECORD":? "KEY" words {% ([, keyword, words]) => ({ keyword: keyword.index, words }) %}
        | "RECORD" %word words {% ([keyword, first, rest]) => ({ keyword: keyword.index, words: [first.index, ...rest] }) %}

words -> null {% () => [] %}
       | words %word {% ([list, word]) => [...list, word.index] %}
