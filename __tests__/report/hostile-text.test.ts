import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import type { Outcome } from '../../src/outcome.js';
import { reportOf } from '../../src/report/content/index.js';
import { NO_COLOUR } from '../../src/report/colour.js';
import { chooseAnnotations } from '../../src/report/github/annotations.js';
import { writeReport } from '../../src/report/json.js';
import { summaryOf } from '../../src/report/summary/index.js';
import { closingLines } from '../../src/report/closing-text.js';
import { testWith } from '../e2e/harness/tools.js';
import { at, checkout, error, folderWith, run, step, testStep, validation } from './samples.js';

/** Outcomes of every mode with `text` wherever a user's text can stand. */
function outcomesWith(text: string, root = checkout(), configureArgs: string[] = []): Outcome[] {
  // On Windows a backslash divides a path, and is shown as a slash.
  const inPath = text.includes(path.win32.sep) && path.sep === path.win32.sep ? '' : text;
  const related = [{ ...at(root, `other${inPath}`, 1), message: text }];
  const diagnostics = Array.from({ length: 12 }, (_, n) =>
    error(text, { ...at(root, `file${inPath}`, n + 1), severity: n ? 'error' : 'warning', detail: text, related }),
  );
  const results = (['failed', 'skipped'] as const).map((status) => ({
    name: text,
    status,
    seconds: 1,
    reason: text,
    output: text,
  }));
  const packages = [{ path: path.join(root, `package${inPath}`), bytes: 1 }];
  const steps = [
    step('package', { preset: text, command: ['cpack', text], packages }),
    testStep(root, results, diagnostics),
  ];
  const cache = { state: 'off', reason: { kind: 'trouble', subject: text } } as const;
  const more = {
    cache,
    advice: [text],
    installDir: path.join(root, `stage${inPath}`),
    tools: { CMake: text },
    slowestUnits: [{ name: text, seconds: 1 }],
  };
  const ran = run(root, steps, more, configureArgs);
  Object.assign(ran.plan!, { name: text, notes: [text] });

  const configurePresets = [{ name: 'base base' }, { name: text, inherits: 'base base' }];
  const { presets } = validation(folderWith({ 'CMakePresets.json': { version: 6, configurePresets } }));
  const matrix = {
    rows: [{ preset: text, os: text, name: text }],
    placements: [[], ['Linux']].map((systems) => ({ preset: text, systems, reason: text })),
  };
  return [ran, { ...validation(root), mode: 'matrix', presets, matrix }];
}

function summary(outcome: Outcome, env = {}) {
  return summaryOf(reportOf(outcome, env), () => undefined, 2 ** 20);
}

function everythingWritten(outcome: Outcome, env = {}) {
  const report = reportOf(outcome, env);
  const file = path.join(folderWith(), 'report.json');
  writeReport(outcome, file, env);
  const { annotations } = chooseAnnotations(report, 'all');
  const texts = [summary(outcome, env), readFileSync(file, 'utf8'), JSON.stringify(annotations)];
  return [...texts, ...closingLines(report, NO_COLOUR)].join('\n');
}

/** The elements that GitHub's parser makes of a summary, but for line breaks and code within a line. */
function elements(outcomes: Outcome[]) {
  const input = outcomes.map((outcome) => summary(outcome)).join('\n');
  const extensions = ['table', 'autolink', 'strikethrough', 'footnotes'].flatMap((name) => ['-e', name]);
  const { stdout } = spawnSync('cmark-gfm', ['--unsafe', ...extensions], { input, encoding: 'utf8' });
  return stdout.match(/<(?!br>|\/?code>)[^>]*>/g);
}

testWith('cmark-gfm')('no text changes the structure of a summary', () => {
  const marks = ['`', '```', '````', '~~~', '|', '*', '_', '\\', '#', '[a](b)', '![a](b)', '<b>', '</table>', '<!--'];
  const piece = fc.constantFrom(...marks, '&lt;', '"', '\n', '\n\n', '\r', '    ', 'www.a.example', '\n---\n', '\n> ');
  const structures = ['plain, text', 'text that is\n  laid out'].map((text) => elements(outcomesWith(text)));
  expect(structures[0]).toContain('<table>');
  fc.assert(
    fc.property(fc.string({ unit: piece, minLength: 1, maxLength: 6 }), (text) => {
      fc.pre(text.trim() !== '');
      expect(structures).toContainEqual(elements(outcomesWith(text)));
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each(['@someone', 'see #12', ':smile:', 'a $x$ b', 'https://a.example'])(
  '%s is put in code, where GitHub leaves it alone',
  (text) => {
    for (const outcome of outcomesWith(text)) {
      expect(summary(outcome).replace(/```.*?```|`.*?`|<code>.*?<\/code>/gs, '')).not.toContain(text);
    }
  },
);

test.each(['LEFT|*_`[]\\ #RIGHT', `LEFT<&>"' RIGHT`, 'LEFT>"RIGHT', 'LEFT_RIGHT'])(
  'the secret %s, unknown to us, keeps a form that the runner masks',
  (secret) => {
    const entities = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;', "'": '&apos;' };
    const asXml = secret.replace(/[<>&"']/g, (character) => entities[character as '<']);
    const texts = [secret, `a<b ${secret} @c`, `${secret}\n`.repeat(2000)];
    for (const outcome of texts.flatMap((text) => outcomesWith(text))) {
      // The names of failed tests must be escaped to make a regular expression.
      const markdown = summary(outcome).replace(/^ctest .* -R .*/m, '');
      expect(markdown).toContain('LEFT');
      expect(markdown.replaceAll(secret, '***').replaceAll(asXml, '***')).not.toMatch(/LEFT|RIGHT/);
    }
  },
);

const SECRET = 'LEFT <&> "RIGHT';

test('a secret of the process is in nothing that we write, even where a line is cut', () => {
  for (const outcome of [SECRET, `${SECRET} `.repeat(3000)].flatMap((text) => outcomesWith(text))) {
    expect(everythingWritten(outcome)).toContain('LEFT');
    expect(everythingWritten(outcome, { DEPLOY_TOKEN: SECRET })).not.toMatch(/LEFT|RIGHT/);
  }
});

test('nor is one of a preset’s environment', () => {
  const [ran] = outcomesWith(SECRET, checkout({}, { environment: { API_KEY: SECRET } }));
  expect(everythingWritten(ran)).not.toMatch(/LEFT|RIGHT/);
});

test.each([
  [[`-DAPI_TOKEN:STRING=${SECRET}`], SECRET],
  [['-D', `API_TOKEN=${SECRET}`], SECRET],
  [['-DMIRROR=https://me:LEFT-RIGHT@a.example'], 'LEFT-RIGHT'],
])('nor is one among the arguments %j', (args, secret) => {
  const [ran] = outcomesWith(secret, checkout(), args);
  expect(everythingWritten(ran)).not.toMatch(/LEFT|RIGHT/);
});

test('values from the environment stay out of the summary', () => {
  const diagnostic = error('It is disabled.', { messageWithValues: 'It saw "a value".' });
  expect(summary(run(checkout(), [], { ok: false, diagnostics: [diagnostic] }))).not.toContain('a value');
});
