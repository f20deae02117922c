import { keyOf } from '../faults.js';
import { as, itemsOf, member, quoteNode, stringsOf, type JsonNode, type JsonString } from '../json/node.js';
import { STEP_COST, type Expander, type Expansion } from '../macros/expander.js';
import { RegexError } from './regex-syntax.js';
import { searchRegex } from './regex.js';

export interface Operand extends Expansion {
  node: JsonString;
}

/** A comparison that was made, and whether its plain form held. A constant has no operands. */
export interface Finding {
  test: 'const' | 'equals' | 'inList' | 'matches';
  held: boolean;
  operands: Operand[];
}

export interface Verdict {
  holds: boolean;
  /** The comparisons that decided it. */
  findings: Finding[];
}

const COMPARISONS: ReadonlyMap<string, [test: Finding['test'], wanted: boolean, subject: string, against: string]> =
  new Map([
    ['equals', ['equals', true, 'lhs', 'rhs']],
    ['notEquals', ['equals', false, 'lhs', 'rhs']],
    ['inList', ['inList', true, 'string', 'list']],
    ['notInList', ['inList', false, 'string', 'list']],
    ['matches', ['matches', true, 'string', 'regex']],
    ['notMatches', ['matches', false, 'string', 'regex']],
  ]);

/** Undefined after a fault or a `$vendor{}`. Like CMake it stops once the answer is known, and leaves the rest unchecked. */
export function evaluate(node: JsonNode | undefined, expander: Expander): Verdict | undefined {
  if (!node || !expander.budget.spend(STEP_COST, node)) return undefined;
  if (node.type === 'boolean')
    return { holds: node.value, findings: [{ test: 'const', held: node.value, operands: [] }] };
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
  const comparison = COMPARISONS.get(type);
  if (!comparison) return undefined;
  const [test, wanted, subject, against] = comparison;
  const finding = compare(test, as('string', member(node, subject)), member(node, against), expander);
  return finding && { holds: finding.held === wanted, findings: [finding] };
}

function combine(conditions: readonly JsonNode[], decisive: boolean, expander: Expander): Verdict | undefined {
  const findings: Finding[][] = [];
  for (const condition of conditions) {
    const verdict = evaluate(condition, expander);
    if (!verdict || verdict.holds === decisive) return verdict;
    findings.push(verdict.findings);
  }
  return { holds: !decisive, findings: findings.flat() };
}

function compare(
  test: Finding['test'],
  subjectNode: JsonString | undefined,
  against: JsonNode | undefined,
  expander: Expander,
): Finding | undefined {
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
    expander.faults?.error(node, `The regular expression ${quoteNode(node)} is invalid: ${error.message}.`, {
      key: `regex ${keyOf(node)}`,
    });
    return undefined;
  }
}
