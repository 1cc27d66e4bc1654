import type { Condition, Expression, Reference, Relation } from './expressions.js';

/**
 * The same condition without abbreviations or parentheses: `A = 1 OR 2` becomes `A = 1 OR A = 2`. Every relation then
 * has its subject. What stays `bare` is a condition name, or an operand that follows no relation.
 */
export function spellOut(
  condition: Condition,
  isConditionName: (reference: Reference) => boolean,
): Condition {
  /** The subject and operator that an abbreviated relation takes over. */
  let latest: (Pick<Relation, 'negated' | 'operator'> & { subject: Expression }) | undefined;

  function visit(node: Condition): Condition {
    switch (node.kind) {
      case 'relation':
      case 'distributed': {
        const subject = node.subject ?? latest?.subject;
        if (!subject) return node;
        latest = { subject, negated: node.negated, operator: node.operator };
        if (node.kind === 'distributed') return visit(node.objects);
        return node.subject ? node : { ...node, subject };
      }
      case 'bare':
        if (node.operand.kind === 'reference' && isConditionName(node.operand)) latest = undefined;
        return latest ? { kind: 'relation', ...latest, object: node.operand } : node;
      case 'class':
        latest = undefined;
        return node;
      case 'not':
        return { kind: 'not', condition: visit(node.condition) };
      case 'parenthesised':
        return visit(node.condition);
      default:
        return { kind: node.kind, left: visit(node.left), right: visit(node.right) };
    }
  }
  return visit(condition);
}
