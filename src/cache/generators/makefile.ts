export interface Rule {
  prerequisites: string[];
  recipe: string[];
}

export interface Makefile {
  rules: Map<string, Rule>;
  variables: Map<string, string>;
}

const WORD = /(?:\\[ #:=%]|\S)+/g;

function words(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) =>
    word.replace(/\\([ #:=%])|\$(\$)/g, '$1$2').replaceAll('$(EQUALS)', '='),
  );
}

/** Reads the plain rules and variables that CMake and compilers write for Make. */
export function parseMakefile(text: string): Makefile {
  const rules = new Map<string, Rule>();
  const variables = new Map<string, string>();
  let current: Rule[] = [];
  for (const line of text.replaceAll('\\\n', ' ').split('\n')) {
    if (line.startsWith('\t')) {
      for (const rule of current) rule.recipe.push(line.slice(1));
      continue;
    }
    if (line.startsWith('#')) continue;
    const [, name, value = ''] = /^([\w.+-]+) = ?(.*)/.exec(line) ?? [];
    const colon = name === undefined ? line.search(/(?<!\\):(\s|$)/) : -1;
    if (name !== undefined) variables.set(name, value);
    if (colon < 0) continue;
    const prerequisites = words(line.slice(colon + 1));
    current = words(line.slice(0, colon)).map((target) => {
      const rule = rules.get(target) ?? { prerequisites: [], recipe: [] };
      for (const prerequisite of prerequisites) rule.prerequisites.push(prerequisite);
      rules.set(target, rule);
      return rule;
    });
  }
  return { rules, variables };
}
