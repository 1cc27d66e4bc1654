# The clauses of an EXEC SQL block (src/syntax/cobol/embedded.ts). A run of other tokens is one %text. The result lists
# the index of each clause's keyword.

statement -> %command item:* clause:* {% ([, , clauses]) => clauses %}
           | "(" nested:+ ")" clause:* {% ([, , , clauses]) => clauses %}

clause -> %clause item:+ {% ([keyword]) => keyword.index %}
        | %connective item:* {% ([keyword]) => keyword.index %}

item -> %text | "(" nested:* ")"
nested -> item | %clause | %connective
