# A sentence of the PROCEDURE DIVISION, without its period, over token classes (src/syntax/cobol/sentences.ts).
# The result gives each statement's operands as ranges of token indexes, so one parse serves every sentence of a shape.
@{%
const append = ([list, item]) => [...list, item];
const range = (first, last) => ({ from: first.from ?? first.index, to: last.to ?? last.index + 1 });
const whole = (parts) => range(parts[0], parts[parts.length - 1]);
const link = ([previous, item]) => ({ previous, item });
const unlink = (node) => {
  const items = [];
  for (; node; node = node.previous) items.push(node.item);
  return items.reverse();
};
%}

sentence -> statements {% id %}
          | operands operand statements {% ([list, last, rest]) => [{ verb: -1, operands: [...unlink(list), last] }, ...rest] %}

statements -> null {% () => [] %}
            | statements statement {% append %}

statement -> %verb operands {% ([verb, list]) => ({ verb: verb.index, operands: unlink(list) }) %}
           | %exec embedded %endExec operands {% ([verb, body]) => ({ verb: verb.index, operands: unlink(body) }) %}

embedded -> null {% () => null %}
          | embedded %embedded {% ([previous, token]) => link([previous, whole([token])]) %}

operands -> null {% () => null %}
          | operands operand {% link %}

operand -> reference {% id %}
         | %literal {% whole %}
         | %keyword {% whole %}
         | %sign {% whole %}

reference -> %name {% whole %}
           | %prefix %name {% whole %}
           | %prefix %literal {% whole %}
           | %open operands %close {% whole %}
           | reference %qualifier %name {% whole %}
           | reference %subscript operands %close {% whole %}
