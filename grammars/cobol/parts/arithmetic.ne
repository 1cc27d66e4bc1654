# ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE.
@{%
const arithmetic = (kind, names) => (parts) => {
  const { operands, receivers = [], giving = [], corresponding = false, ...rest } = fields(names)(parts);
  return { kind, corresponding, operands: [operands].flat(), receivers: [receivers].flat(), giving: [giving].flat(), ...rest };
};
%}

result -> reference "ROUNDED":? {% fields('target rounded?') %}
giving -> "GIVING" result:+ {% second %}

add -> "ADD" item:+ "TO" result:+ {% arithmetic('add', '_ operands preposition receivers') %}
     | "ADD" item:+ "TO" item giving {% arithmetic('add', '_ operands preposition other giving') %}
     | "ADD" item:+ giving {% arithmetic('add', '_ operands giving') %}
     | "ADD" "CORRESPONDING" reference "TO" result {% arithmetic('add', '_ corresponding? operands preposition receivers') %}

subtract -> "SUBTRACT" item:+ "FROM" result:+ {% arithmetic('subtract', '_ operands preposition receivers') %}
          | "SUBTRACT" item:+ "FROM" item giving {% arithmetic('subtract', '_ operands preposition other giving') %}
          | "SUBTRACT" "CORRESPONDING" reference "FROM" result {% arithmetic('subtract', '_ corresponding? operands preposition receivers') %}

multiply -> "MULTIPLY" item "BY" result:+ {% arithmetic('multiply', '_ operands preposition receivers') %}
          | "MULTIPLY" item "BY" item giving {% arithmetic('multiply', '_ operands preposition other giving') %}

divide -> "DIVIDE" item "INTO" result:+ {% arithmetic('divide', '_ operands preposition receivers') %}
        | "DIVIDE" item ("INTO" | "BY") item giving ("REMAINDER" reference {% second %}):?
            {% arithmetic('divide', '_ operands preposition other giving remainder') %}

compute -> "COMPUTE" result:+ ("=" | "EQUAL") expression {% node('compute', '_ receivers _ expression') %}
