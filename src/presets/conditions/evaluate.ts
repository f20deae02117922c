import { keyOf } from '../preset-diagnostics.js';
import { as, itemsOf, member, quoteNode, stringsOf, type JsonNode, type JsonString } from '../json/node.js';
import { STEP_COST, type Expander, type Expansion } from '../macros/expander.js';
import { RegexError } from './regex-syntax.js';
import { searchRegex } from './regex.js';

export interface Operand extends Expansion {
  node: JsonString;
}

/** A comparison that was made, and whether its plain form held. A constant has no operands. */
export interface Comparison {
  test: 'const' | 'equals' | 'inList' | 'matches';
  held: boolean;
  operands: Operand[];
}

interface ConditionResult {
  holds: boolean;
  /** The comparisons that decided it. */
  comparisons: Comparison[];
}

const OPERATORS: ReadonlyMap<string, [test: Comparison['test'], wanted: boolean, subject: string, against: string]> =
  new Map([
    ['equals', ['equals', true, 'lhs', 'rhs']],
    ['notEquals', ['equals', false, 'lhs', 'rhs']],
    ['inList', ['inList', true, 'string', 'list']],
    ['notInList', ['inList', false, 'string', 'list']],
    ['matches', ['matches', true, 'string', 'regex']],
    ['notMatches', ['matches', false, 'string', 'regex']],
  ]);

/** Undefined after an error or a `$vendor{}`. Like CMake it stops once the answer is known, and leaves the rest unchecked. */
export function evaluate(node: JsonNode | undefined, expander: Expander): ConditionResult | undefined {
  if (!node || !expander.budget.spend(STEP_COST, node)) return undefined;
  if (node.type === 'boolean')
    return { holds: node.value, comparisons: [{ test: 'const', held: node.value, operands: [] }] };
  const type = as('string', member(node, 'type'))?.value ?? '';
  if (type === 'const') return evaluate(member(node, 'value'), expander);
  if (type === 'not') {
    const inner = evaluate(member(node, 'condition'), expander);
    return inner && { ...inner, holds: !inner.holds };
  }
  if (type === 'anyOf' || type === 'allOf') {
    const list = as('array', member(node, 'conditions'));
    return list && combine(itemsOf(list), type === 'anyOf', expander);
  }
  const operator = OPERATORS.get(type);
  if (!operator) return undefined;
  const [test, wanted, subject, against] = operator;
  const comparison = compare(test, as('string', member(node, subject)), member(node, against), expander);
  return comparison && { holds: comparison.held === wanted, comparisons: [comparison] };
}

function combine(conditions: readonly JsonNode[], decisive: boolean, expander: Expander): ConditionResult | undefined {
  const comparisons: Comparison[][] = [];
  for (const condition of conditions) {
    const result = evaluate(condition, expander);
    if (!result || result.holds === decisive) return result;
    comparisons.push(result.comparisons);
  }
  return { holds: !decisive, comparisons: comparisons.flat() };
}

function compare(
  test: Comparison['test'],
  subjectNode: JsonString | undefined,
  against: JsonNode | undefined,
  expander: Expander,
): Comparison | undefined {
  const operandOf = (node: JsonString): Operand | undefined => {
    const expansion = expander.expand(node);
    return expansion && { ...expansion, node };
  };
  const subject = subjectNode && operandOf(subjectNode);
  const operands = subject ? [subject] : [];
  let failed = !subject || !against || against.type === 'broken';
  let held = false;
  for (const node of stringsOf(against)) {
    const other = operandOf(node);
    const result =
      other && (test === 'matches' ? matches(subject?.text ?? '', other, expander) : subject?.text === other.text);
    if (other) operands.push(other);
    failed ||= result === undefined;
    held = result === true;
    if (held || expander.budget.exhausted) break;
  }
  return failed ? undefined : { test, held, operands };
}

function matches(text: string, { node, text: regex }: Operand, expander: Expander): boolean | undefined {
  if (!expander.budget.spend(STEP_COST * regex.length, node)) return undefined;
  try {
    return searchRegex(regex, text, (steps) => expander.budget.spend(steps, node));
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    expander.diagnostics?.error(node, `The regular expression ${quoteNode(node)} is invalid: ${error.message}.`, {
      key: `regex ${keyOf(node)}`,
    });
    return undefined;
  }
}
