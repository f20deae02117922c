import fc from 'fast-check';

// Small pools of names, so that presets and variables often meet. Most projects come out valid.

const NAMES = ['a', 'B', 'c', 'd', 'e'];
const VARIABLES = ['W', 'X', 'Y', 'Z'];
export const PROCESS_ENV = { X: 'outer-x', P: 'outer-p' };

const rarely = (usual, rare, odds = 150) =>
  fc.oneof({ arbitrary: usual, weight: odds }, { arbitrary: rare, weight: 1 });
const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const mapOf = (value) => fc.dictionary(fc.constantFrom(...VARIABLES), value, { maxKeys: 2, noNullPrototype: true });

const SOUND = ['x', 'y/', '../', '\\', '$', '$e', '$x{', '}', 'é', '$env{P}', '$penv{X}', '$env{NONE}'];
const BUILTIN = ['sourceDir', 'sourceParentDir', 'sourceDirName', 'presetName', 'generator', 'dollar', 'fileDir'];
const piece = rarely(
  rarely(
    fc.constantFrom(...SOUND, ...BUILTIN.map((name) => `\${${name}}`), '${hostSystemName}', '$env{W}', '$env{X}'),
    fc.constantFrom('$vendor{v}', '${pathListSep}', '$env{Y}'),
    30,
  ),
  // No unclosed macro: 4.4 finds one in places where older releases do not look.
  fc.constantFrom('${nope}', '$env{}'),
);
const text = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
const word = fc.oneof(fc.constantFrom('x', '', '${presetName}', 'a', '$env{X}', 'outer-x'), text);

export const regex = fc
  .array(fc.constantFrom(...'aab.*+?|()[]^$-\\é', '[a-c]', '(a|b)', '[^a]'), { maxLength: 7 })
  .map((parts) => parts.join(''));

const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    fc.boolean(),
    fc.record({ type: fc.constant('const'), value: fc.boolean() }),
    fc.record({ type: fc.constantFrom('equals', 'notEquals'), lhs: word, rhs: word }),
    fc.record({ type: fc.constantFrom('inList', 'notInList'), string: word, list: fc.array(word, { maxLength: 2 }) }),
    fc.record({
      type: fc.constantFrom('matches', 'notMatches'),
      string: word,
      regex: rarely(fc.constantFrom('^a', 'x$', '[a-c]', ''), regex, 6),
    }),
    fc.record({ type: fc.constantFrom('anyOf', 'allOf'), conditions: fc.array(tie('condition'), { maxLength: 2 }) }),
    fc.record({ type: fc.constant('not'), condition: tie('condition') }),
  ),
}));

/** Keys that may be unknown, misplaced, of the wrong type or too new. */
const oddity = fc.tuple(
  fc.constantFrom(
    ...['$comment', 'vendor', 'hidden', 'inherits', 'trace', 'graphviz', 'toolset', 'warnings', 'errors', 'targets'],
    ...['output', 'filter', 'execution', 'environment', 'cacheVariables', 'condition', 'name', 'generators', 'x'],
  ),
  fc.constantFrom(
    ...[null, true, 1, 1.5, '', 'a', [], ['a'], [1], {}, { '': 'x' }, { dev: false }, { dev: true }, { mode: 'on' }],
    ...[{ source: '' }, { value: '' }, { type: 'not' }, { repeat: { count: 1 } }, { include: { index: 1 } }],
    ...[{ unusedCli: true }, { jobs: '' }, { outputJUnitFile: '' }, { exclude: { fixtures: { any: '${x}' } } }],
  ),
);

/** Each name inherits from later ones only, except for a rare mistake, whatever the order in the file. */
function presetsOf(fields, required, nullConditions) {
  const preset = (name, index, names) =>
    fc
      .tuple(
        some(
          {
            hidden: rarely(fc.constant(false), fc.constant(true), 3),
            inherits: rarely(fc.shuffledSubarray(names.slice(index + 1)), fc.subarray([...NAMES, 'none']), 80),
            condition: nullConditions ? rarely(condition, fc.constant(null), 2) : condition,
            environment: mapOf(rarely(text, fc.constant(null), 5)),
            ...fields,
          },
          required,
        ),
        rarely(fc.constant([]), fc.tuple(oddity), 25),
      )
      .map(([own, odd]) => ({ name, ...own, ...Object.fromEntries(odd) }));
  return (least) => fc.shuffledSubarray(NAMES, { minLength: least }).chain((names) => fc.tuple(...names.map(preset)));
}

/** Projects of two files, in schema versions up to `newest`. */
export function projects(newest, nullConditions) {
  const cacheValue = fc.oneof(text, fc.boolean(), fc.constant(null), fc.record({ value: text }));
  const generator = fc.constantFrom('Ninja', 'Unix Makefiles', '');
  const configure = { generator, installDir: text, toolchainFile: text, cacheVariables: mapOf(cacheValue) };
  const dependent = (fields) =>
    rarely(
      fc.constant([]),
      presetsOf(
        { configurePreset: fc.constantFrom('a', 'a', 'B'), inheritConfigureEnvironment: fc.boolean(), ...fields },
        ['configurePreset'],
        nullConditions,
      )(1),
      1,
    );
  const step = fc.record({ type: fc.constantFrom('build', 'test', 'package', 'configure'), name: fc.constant('a') });
  const version = rarely(fc.integer({ min: 6, max: newest }), fc.integer({ min: 1, max: 5 }), 12);
  return fc
    .record({
      versions: fc.tuple(version, version),
      configure: presetsOf(configure, [], nullConditions)(5),
      split: fc.integer({ min: 0, max: 5 }),
      buildPresets: dependent({ targets: fc.array(text, { maxLength: 2 }) }),
      testPresets: dependent({ filter: some({ include: some({ name: text, index: text }) }) }),
      packagePresets: dependent({ configFile: text, variables: mapOf(text) }),
      steps: rarely(fc.constant([]), fc.array(step, { maxLength: 2 }), 4),
      layout: rarely(fc.constantFrom('include', 'user'), fc.constant('backwards'), 20),
    })
    .map(({ versions, configure, split, steps, layout, ...lists }) => {
      const workflowPresets = [{ name: 'w', steps: [{ type: 'configure', name: 'a' }, ...steps] }];
      const upper = { version: versions[0], configurePresets: configure.slice(0, split) };
      if (upper.version >= 6) Object.assign(upper, lists, { workflowPresets });
      const lower = { version: versions[1], configurePresets: configure.slice(split) };
      if (layout === 'user') return { 'CMakeUserPresets.json': upper, 'CMakePresets.json': lower };
      const [main, included] = layout === 'include' ? [upper, lower] : [lower, upper];
      return { 'CMakePresets.json': { ...main, include: ['./sub/more.json'] }, 'sub/more.json': included };
    });
}
