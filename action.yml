# Generated from src/options.ts by `node scripts/reference.js`.
name: CMake Presets
description: Configure, build, test and package from CMakePresets.json, with a build cache and annotations.
branding:
  icon: triangle
  color: blue
inputs:
  mode:
    description: '`run` builds, `validate` checks the preset files without CMake, and `matrix` validates and then lists
      jobs. One of `run`, `validate`, `matrix`.'
    required: false
    default: run
  source-dir:
    description: The folder that holds `CMakePresets.json`.
    required: false
    default: .
  preset:
    description: 'What to run: a workflow preset, else a configure preset, else a build preset. Not needed if there is one choice.'
    required: false
  configure-preset:
    description: Run this configure preset. Only the steps named in this way run. Not together with `preset`.
    required: false
  build-preset:
    description: Run this build preset. Only the steps named in this way run. Not together with `preset`.
    required: false
  test-preset:
    description: Run this test preset. Only the steps named in this way run. Not together with `preset`.
    required: false
  package-preset:
    description: Run this package preset. Only the steps named in this way run. Not together with `preset`.
    required: false
  configure-args:
    description: Arguments for every configure step. Split at white space; quotes group; a backslash is literal; no shell.
    required: false
  build-args:
    description: Arguments for every build step. Those after `--` go to the native tool.
    required: false
  test-args:
    description: Arguments for every test step. For example `-L unit -j 4`.
    required: false
  package-args:
    description: Arguments for every package step. For example `-G ZIP`.
    required: false
  skip:
    description: Step types to leave out, such as `test package`.
    required: false
  shard:
    description: '`2/4` runs the second quarter of the tests. Only the first shard packages and saves the cache.'
    required: false
  install-dir:
    description: After the build, install the configuration that was built into this folder, with `cmake --install`.
    required: false
  parallel:
    description:
      'How many commands the build runs at once: a number, or `auto` for the processors that this job may use.
      Empty leaves it to the presets.'
    required: false
  test-parallel:
    description:
      'How many tests run at once: a number, or `auto` for the processors that this job may use. Empty leaves it
      to the presets.'
    required: false
  cmake-version:
    description: 'Install this release of CMake first: `4.4.3`, `4.4`, `latest`, or `auto` (only if the installed one is
      missing or too old for the presets). Empty installs nothing.'
    required: false
  ninja-version:
    description:
      'Install this release of Ninja first: `1.13.2`, `1.13`, `latest`, or `auto` (only if the preset needs Ninja
      and it is missing or too old). Empty installs nothing.'
    required: false
  tool-mirror:
    description: Where the releases of CMake and Ninja are downloaded from. A mirror must have GitHub's paths.
    required: false
    default: https://github.com
  vcpkg:
    description: Set `VCPKG_ROOT` if it is unset, and cache vcpkg's binary packages. `auto` does so if the preset uses
      vcpkg. One of `auto`, `true`, `false`.
    required: false
    default: auto
  cache:
    description:
      Reuse earlier builds. `auto` is `false` for tags and releases, and `read-only` for `pull_request_target`
      and merge queues. A `pull_request` saves only its own layer, and only in GitHub's service. Otherwise `auto` is
      `true`. One of `auto`, `true`, `read-only`, `false`.
    required: false
    default: auto
  cache-key:
    description: Text of your own that separates caches.
    required: false
  cache-dir:
    description: Keep cache entries in this folder, pruned by age and size, and not in GitHub's service.
    required: false
  ccache:
    description: Also put the installed ccache in front of the compilers, and keep its store in the same entry. One of
      `false`, `true`.
    required: false
    default: 'false'
  annotations:
    description: Which diagnostics become annotations. One of `all`, `errors`, `none`.
    required: false
    default: all
  summary:
    description: When to write the job summary. One of `true`, `on-failure`, `false`.
    required: false
    default: 'true'
  msvc:
    description:
      On Windows, give the steps a Visual Studio developer environment. `auto` does so if the preset needs one.
      One of `auto`, `true`, `false`.
    required: false
    default: auto
  include:
    description: Only presets whose names match one of these globs get jobs.
    required: false
  exclude:
    description: Presets whose names match one of these globs get no jobs.
    required: false
  runners:
    description: A runner's label for each system. A system that is left out gets no jobs.
    required: false
    default: Linux=ubuntu-latest Windows=windows-latest Darwin=macos-latest
  shards:
    description: Split each job that has tests into this many.
    required: false
    default: '1'
outputs:
  binary-dir:
    description: The build folder, absolute. Set after a failure too.
  cache-hit:
    description: '`true` if a cache entry was restored and used, else `false`.'
  packages:
    description: The packages that this run made, absolute, one a line.
  junit-files:
    description: The JUnit files of this run, absolute, one a line.
  install-dir:
    description: The folder that was installed into, absolute. Empty if nothing was installed.
  matrix:
    description: 'JSON for `strategy.matrix`: `{"include": [{"preset", "os", "name"}]}`, with `"shard"` if there are shards.'
  report:
    description: 'The path of a JSON file with the whole outcome: steps, diagnostics, tests, packages and cache.'
runs:
  using: node24
  main: dist/index.js
