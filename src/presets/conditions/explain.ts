import { maskSecrets } from '../../base/secrets.js';
import { locationOf, quote } from '../files/source.js';
import { headSpan, quoteNode, type JsonNode } from '../json/node.js';
import type { Unusable } from '../model.js';
import type { Comparison, Operand } from './evaluate.js';

const MAX_SHOWN = 8;
const VERBS = { equals: 'equal', inList: 'be one of', matches: 'match' };

/** Why a condition is false. `secrets` are masked wherever a value of the process's is shown. */
export function explainCondition(
  condition: JsonNode,
  comparisons: readonly Comparison[],
  secrets: () => readonly string[],
): Unusable {
  const operands = comparisons.flatMap((comparison) => comparison.operands);
  const unsetVariables = [...new Set(operands.flatMap(({ unset }) => unset))];
  const needs = comparisons
    .filter(({ test }) => test !== 'const')
    .slice(0, MAX_SHOWN)
    .map(describeNeed);
  const changed = new Map(
    operands.filter(({ node, text }) => node.value !== text).map((operand) => [operand.node.value, operand]),
  );
  const seen = [...changed.values()].slice(0, MAX_SHOWN);
  const sentence = (show: (operand: Operand) => string): string => {
    if (needs.length === 0) return 'is disabled by its condition, which is always false';
    const values = seen.map((operand) => `${quoteNode(operand.node)} ${show(operand)}`).join(' and ');
    return `is disabled by its condition, which needs ${needs.join(', or ')}${values && `, but here ${values}`}`;
  };
  const explanation = sentence(describeValue);
  const explanationWithValues = sentence((operand) =>
    operand.fromProcess && !operand.secret
      ? `is ${quote(maskSecrets(operand.text, secrets()))}`
      : describeValue(operand),
  );
  return {
    reason: 'condition',
    location: locationOf(headSpan(condition)),
    explanation,
    ...(explanationWithValues !== explanation && { explanationWithValues }),
    unsetVariables,
  };
}

/** Each finding stood in the way, so the need is its opposite. */
function describeNeed({ test, held, operands }: Comparison): string {
  const [subject = '', ...others] = operands.slice(0, MAX_SHOWN + 1).map(({ node }) => quoteNode(node));
  const more = operands.length > MAX_SHOWN + 1 ? ', ...' : '';
  const against = test === 'inList' ? `[${others.join(', ')}${more}]` : others.join('');
  return `${subject} ${held ? 'not to' : 'to'} ${VERBS[test as keyof typeof VERBS]} ${against}`;
}

function describeValue({ node, text, fromProcess, secret, unset }: Operand): string {
  const missing =
    unset.length > 0 && !node.file.outside ? ` (${unset.join(', ')} ${unset.length > 1 ? 'are' : 'is'} not set)` : '';
  if (text === '') return `is empty${missing}`;
  if (secret) return 'has a value that is not shown';
  return fromProcess ? `has a value from the environment${missing}` : `is ${quote(text)}${missing}`;
}
