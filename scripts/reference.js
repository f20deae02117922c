// Usage: node scripts/reference.js [--check]. Writes action.yml and docs/inputs.md from the table in src/options.ts.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { register } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { stringify } from 'yaml';

register('./typescript-loader.js', import.meta.url);
const { INPUTS, OUTPUTS } = await import('../src/options.ts');

const NOTICE = 'Generated from src/options.ts by `node scripts/reference.js`.';

const choicesOf = ({ value }) => (value.includes('|') ? value.split('|').map((word) => `\`${word}\``) : []);
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v)]));

function meaning(input) {
  const choices = choicesOf(input);
  return choices.length > 0 ? `${input.description} Values: ${choices.join(', ')}.` : input.description;
}

function actionYaml() {
  const action = {
    name: 'CMake Presets',
    description: 'Configure, build, test and package from CMakePresets.json, with a build cache and annotations.',
    branding: { icon: 'triangle', color: 'blue' },
    inputs: mapValues(INPUTS, (input) => ({
      description: meaning(input),
      required: false,
      ...(input.default && { default: input.default }),
    })),
    outputs: mapValues(OUTPUTS, (description) => ({ description })),
    runs: { using: 'node24', main: 'dist/index.js' },
  };
  return `# ${NOTICE}\n${stringify(action, { lineWidth: 120 })}`;
}

function table(heads, rows) {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function inputsOf(...scopes) {
  const rows = Object.entries(INPUTS)
    .filter(([, { scope }]) => scopes.includes(scope))
    .map(([name, input]) => [`\`${name}\``, input.default && `\`${input.default}\``, meaning(input)]);
  return table(['Input', 'Default', 'Meaning'], rows);
}

function inputsPage() {
  const outputs = Object.entries(OUTPUTS).map(([name, description]) => [`\`${name}\``, description]);
  return `<!-- ${NOTICE} -->

# Inputs and outputs

Set inputs under \`with\`. To read an output in a later step, give the step an \`id\`:

\`\`\`yaml
- id: build
  uses: org/cmake-presets-action@v1
  with:
    preset: ci
- run: ls "$BINARY_DIR"
  env:
    BINARY_DIR: \${{ steps.build.outputs.binary-dir }}
\`\`\`

- No input is required. An empty value means the default.
- Words such as \`auto\` can be in any letter case.
- Separate the items of a list with spaces, line breaks or commas. Commas do not separate arguments.
- A relative path starts from the workspace. \`~/\` is the home folder.

The [command line](command-line.md) takes the inputs as flags.

## Every mode

${inputsOf('all', 'action')}

## \`mode: run\`

See [Run a preset](running.md) and [The cache](cache.md).

${inputsOf('run')}

## \`mode: matrix\`

See [Run every preset](matrix.md).

${inputsOf('matrix')}

## Outputs

${table(['Output', 'Meaning'], outputs)}
`;
}

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
for (const [name, draft] of Object.entries({ 'action.yml': actionYaml(), 'docs/inputs.md': inputsPage() })) {
  const filepath = path.join(import.meta.dirname, '..', name);
  const text = await format(draft, { ...(await resolveConfig(filepath)), filepath });
  if (!check) {
    writeFileSync(filepath, text);
  } else if (!existsSync(filepath) || readFileSync(filepath, 'utf8') !== text) {
    console.error(`${name} does not match src/options.ts. Run: node scripts/reference.js`);
    process.exitCode = 1;
  }
}
