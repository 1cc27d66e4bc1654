# The operands of a -P statement, or the bounds of a DO, over token classes (src/syntax/export/text/operands.ts).
# The result gives each operand as the indexes of its first and last token.
@{%
const span = (parts) => {
  const [first, last] = [parts[0], parts[parts.length - 1]];
  return { first: first.first ?? first.index, last: last.last ?? last.index };
};
%}

operands -> null {% () => [] %}
          | operands operand {% ([list, operand]) => [...list, operand] %}

operand -> reference {% id %}
         | literal {% id %}
         | %prefix operand {% span %}

reference -> %word {% span %}
           | %open operands %close {% span %}
           | reference %qualifier %word {% span %}
           | reference %subscript operands %close {% span %}

# A literal that is still open at the end of a line goes on at the quote that starts the next.
literal -> %literal {% span %}
         | pieces %literal {% span %}

pieces -> %piece {% span %}
        | pieces %piece {% span %}
