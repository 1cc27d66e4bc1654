# An RPP micropattern call without its star, and the parameters that call a Data Structure from a -W line.
@{%
const merge = ([all, one]) => ({ named: { ...all.named, ...one.named }, operands: [...all.operands, ...one.operands] });
%}

call -> %opener %word parameters %closer:? {% ([, name, parameters]) => ({ name: name.text.toUpperCase(), ...parameters }) %}

parameters -> null {% () => ({ named: {}, operands: [] }) %}
            | parameters parameter {% merge %}

parameter -> %setting {% ([{ text }]) => {
               const at = text.indexOf('=');
               return { named: { [text.slice(0, at).toUpperCase()]: text.slice(at + 1).replaceAll('"', '') }, operands: [] };
             } %}
           | %label %word {% ([label, value]) => ({ named: { [label.text.slice(0, -1)]: value.text.replaceAll('_', '') }, operands: [] }) %}
           | %string {% ([{ text }]) => ({ named: {}, operands: text.slice(1, -1).split(' ').filter(Boolean) }) %}
           | %word {% ([{ text }]) => ({ named: {}, operands: [text] }) %}
