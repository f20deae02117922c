import { spawnSync } from 'node:child_process';

import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { searchRegex } from '../../src/presets/conditions/regex.js';
import { RegexError } from '../../src/presets/conditions/regex-syntax.js';
import { compareVersions, NEWEST_SCHEMA, releaseForSchema } from '../../src/presets/versions.js';
import { currentHost } from '../../src/base/host.js';
import { PROCESS_ENV, projects, regex } from './generated.js';
import { configuring, linesOf, MAIN, plain, resolve, resolveIn, usable, write } from './project.js';

// .ci/run sets PROPERTY_SCALE=4. For a longer search: PROPERTY_SCALE=200 PROPERTY_SEED=2 npm test -- presets/properties
const runs = (count) => ({
  numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
});
const NO_TIMEOUT = 3_600_000;
const KINDS = ['configure', 'build', 'test', 'package', 'workflow'];

describe('damaged files', () => {
  const debris = fc.constantFrom(
    ...'"\\{}[],:/*$\n\r\t\0 \'-é😀',
    '${',
    '$env{',
    '\\u',
    '\n<<<<<<< a\n',
    '\n=======\n',
    'null',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.oneof(debris, fc.constant(''))), { maxLength: 4 });

  test(
    'never throw, and every location lies inside its file',
    () => {
      const property = fc.property(projects(NEWEST_SCHEMA, true), edits, fc.nat(2), (files, changes, indent) => {
        const characters = [...JSON.stringify(files[MAIN], null, indent)];
        for (const [at, removed, added] of changes) characters.splice(at % characters.length, removed, added);
        const found = resolveIn(write({ ...files, [MAIN]: characters.join('') }));
        const locations = [...found.errors, ...found.warnings].flatMap(({ location, related = [] }) => [
          location,
          ...related.map((note) => note.location),
        ]);
        for (const preset of found.configure.values()) {
          locations.push(
            preset.location,
            ...[...preset.cacheVariables.values(), ...preset.environment.values()].map(({ location }) => location),
          );
        }
        for (const { file, line, column, endLine, endColumn } of locations) {
          const lines = linesOf(file);
          expect(Math.min(line, column, endColumn)).toBeGreaterThanOrEqual(1);
          expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1);
          expect(endColumn).toBeLessThanOrEqual(lines[endLine - 1].length + 1);
          expect(endLine - line || endColumn - column).toBeGreaterThanOrEqual(0);
        }
      });
      fc.assert(property, runs(50));
    },
    NO_TIMEOUT,
  );

  test(
    'any bytes are an error with a location',
    () => {
      const property = fc.property(fc.uint8Array({ maxLength: 24 }), (bytes) => {
        expect(resolve(Buffer.from(bytes)).errors[0].location.line).toBeGreaterThanOrEqual(1);
      });
      fc.assert(property, runs(25));
    },
    NO_TIMEOUT,
  );
});

const release = /(\d+)\.(\d+)\.(\d+)/.exec(spawnSync('cmake', ['--version'], { encoding: 'utf8' }).stdout ?? '');
const installed = release && { major: +release[1], minor: +release[2], patch: +release[3] };
const reads = (schema) => installed !== null && compareVersions(installed, releaseForSchema(schema)) >= 0;
const newest = Array.from({ length: NEWEST_SCHEMA }, (_, index) => index + 1).findLast(reads);
const env = { ...process.env, ...PROCESS_ENV };
const host = currentHost(env);

function cmake(dir, ...args) {
  const { status, stdout } = spawnSync('cmake', args, { cwd: dir, env, encoding: 'utf8' });
  return { ok: status === 0, output: stdout.replaceAll('\r\n', '\n') };
}

/** The indented lines under a heading of CMake's. */
function section(output, heading) {
  return output.split(`${heading}:\n\n`)[1]?.split('\n\n')[0].split('\n').filter(Boolean) ?? [];
}

function variablesOf(dir, preset) {
  const { output } = cmake(dir, '-N', '--log-level=VERBOSE', '--preset', preset);
  const under = (heading) =>
    Object.fromEntries(section(output, heading).map((line) => /^ {2}(\w+)(?::\w+)?="(.*)"$/.exec(line).slice(1)));
  return { cache: under('Preset CMake variables'), environment: under('Preset environment variables') };
}

(reads(6) ? describe : describe.skip)('the installed CMake, 3.25 or later', () => {
  test(
    'gives the same verdict, presets and variables',
    () => {
      // The releases in between visit presets twice, which changes what a null condition does.
      const nullConditions = !reads(7) || reads(11);
      const verdicts = new Set();
      const property = fc.property(projects(newest, nullConditions), (files) => {
        const dir = write(files);
        const ours = resolveIn(dir, host);
        const { ok, output } = cmake(dir, '--list-presets=all');
        verdicts.add(ok);
        expect(ours.errors.length === 0).toBe(ok);
        if (!ok) return;
        for (const kind of KINDS) {
          expect(usable(ours[kind])).toEqual(
            section(output, `Available ${kind} presets`).map((line) => line.split('"')[1]),
          );
        }
        for (const name of usable(ours.configure).slice(0, 2)) {
          const { cacheVariables, environment } = ours.configure.get(name);
          expect({ cache: plain(cacheVariables), environment: plain(environment) }).toEqual(variablesOf(dir, name));
        }
      });
      fc.assert(property, runs(25));
      expect(verdicts.size).toBe(2);
    },
    NO_TIMEOUT,
  );

  test(
    'splits any text into the same macros',
    () => {
      const scrap = fc.constantFrom(...'$$${}}epnvx', 'env', 'penv', 'vendor', 'dollar', '${', '$env{', 'X');
      const property = fc.property(fc.array(scrap, { maxLength: 8 }), (scraps) => {
        const dir = write({
          [MAIN]: { ...configuring({ name: 'a', cacheVariables: { V: scraps.join('') } }), version: 6 },
        });
        const ours = resolveIn(dir, host);
        const works = ours.errors.length === 0 && usable(ours.configure).length === 1;
        expect(works ? plain(ours.configure.get('a').cacheVariables) : {}).toEqual(variablesOf(dir, 'a').cache);
      });
      fc.assert(property, runs(15));
    },
    NO_TIMEOUT,
  );

  test(
    'accepts the same regular expressions, and finds the same matches',
    () => {
      const subjects = ['', 'a', 'b', 'ab', 'ba', 'aab', 'c-', ']', '^', '\\', 'é', 'a\nb'];
      const property = fc.property(regex, (pattern) => {
        const conditions = subjects.map((string) => ({
          type: 'matches',
          string,
          regex: pattern.replaceAll('$', '${dollar}'),
        }));
        const presets = conditions.map((condition, index) => ({ name: `p${index}`, condition }));
        const dir = write({ [MAIN]: { version: 6, configurePresets: presets } });
        const { ok, output } = cmake(dir, '--list-presets=all');
        const search = () => subjects.map((subject) => searchRegex(pattern, subject, () => true));
        if (ok) expect(search()).toEqual(presets.map(({ name }) => output.includes(`"${name}"`)));
        else expect(search).toThrow(RegexError);
      });
      fc.assert(property, runs(15));
    },
    NO_TIMEOUT,
  );
});
