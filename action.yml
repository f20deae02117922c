# Generated from src/options.ts by `node scripts/reference.js`.
name: CMake Presets
description: Configure, build, test and package from CMakePresets.json, with a build cache and annotations.
branding:
  icon: triangle
  color: blue
inputs:
  mode:
    description:
      '`run` runs a preset. `validate` checks the preset files. `matrix` checks them and then makes a job matrix.
      Values: `run`, `validate`, `matrix`.'
    required: false
    default: run
  source-dir:
    description: The folder that contains `CMakePresets.json`.
    required: false
    default: .
  preset:
    description: The name of the workflow, configure or build preset to run. You can leave it out if there is only one choice.
    required: false
  configure-preset:
    description: Run this configure preset. Only the steps that you name run. You cannot combine it with `preset`.
    required: false
  build-preset:
    description: Run this build preset. Only the steps that you name run. You cannot combine it with `preset`.
    required: false
  test-preset:
    description: Run this test preset. Only the steps that you name run. You cannot combine it with `preset`.
    required: false
  package-preset:
    description: Run this package preset. Only the steps that you name run. You cannot combine it with `preset`.
    required: false
  configure-args:
    description:
      More arguments for every configure step. Spaces separate arguments, and quotes keep words together. There
      is no shell.
    required: false
  build-args:
    description: More arguments for every build step. Those after `--` go to the build tool, such as Ninja.
    required: false
  test-args:
    description: More arguments for every test step. For example `-L unit -j 4`.
    required: false
  package-args:
    description: More arguments for every package step. For example `-G ZIP`.
    required: false
  skip:
    description: 'The steps to leave out: any of `configure`, `build`, `test` and `package`.'
    required: false
  shard:
    description:
      Run one part of the tests. `2/4` is the second of four parts. Only the first part makes packages and saves
      the cache.
    required: false
  install-dir:
    description: Run `cmake --install` after the build, with this folder as the prefix.
    required: false
  parallel:
    description: How many commands the build runs at the same time. Give a number, or `auto` to use all processors. By
      default, the presets decide.
    required: false
  test-parallel:
    description: How many tests run at the same time. Give a number, or `auto` to use all processors. By default, the
      presets decide.
    required: false
  cmake-version:
    description: The release of CMake to install, such as `4.4.3`, `4.4` or `latest`. `auto` installs it only if the
      installed one is missing or too old for the presets. By default, nothing is installed.
    required: false
  ninja-version:
    description: The release of Ninja to install, such as `1.13.2`, `1.13` or `latest`. `auto` installs it only if the
      preset needs Ninja and it is missing or too old. By default, nothing is installed.
    required: false
  tool-mirror:
    description: The server to download CMake and Ninja from. It must have the same paths as GitHub.
    required: false
    default: https://github.com
  vcpkg:
    description:
      "Set `VCPKG_ROOT` if it is not set, and cache vcpkg's binary packages. `auto` does this if the preset uses
      vcpkg. Values: `auto`, `true`, `false`."
    required: false
    default: auto
  cache:
    description: 'Reuse results of earlier builds. `auto` means `false` for tags and releases, `read-only` for
      `pull_request_target` and merge queues, and otherwise `true`. With `auto`, a pull request saves results only for
      itself, and never in a `cache-dir`. Values: `auto`, `true`, `read-only`, `false`.'
    required: false
    default: auto
  cache-key:
    description: Any text. Jobs with different values do not share a cache.
    required: false
  cache-dir:
    description: Keep the cache in this folder, and not in GitHub's cache service. Old entries are removed from it.
    required: false
  ccache:
    description: 'Also use the installed ccache for compiles that are not in the cache, and cache its files too. Values:
      `false`, `true`.'
    required: false
    default: 'false'
  annotations:
    description: 'Which errors and warnings are shown as annotations. Values: `all`, `errors`, `none`.'
    required: false
    default: all
  summary:
    description: 'When to write the job summary. Values: `true`, `on-failure`, `false`.'
    required: false
    default: 'true'
  msvc:
    description: 'On Windows, set up the Visual Studio developer environment. `auto` does this if the preset needs it.
      Values: `auto`, `true`, `false`.'
    required: false
    default: auto
  include:
    description: Only presets whose names match one of these patterns get jobs. For example `ci-*`.
    required: false
  exclude:
    description: Presets whose names match one of these patterns get no jobs.
    required: false
  runners:
    description: The runner's label for each system. A system that you leave out gets no jobs.
    required: false
    default: Linux=ubuntu-latest Windows=windows-latest Darwin=macos-latest
  shards:
    description: Split each job that has tests into this number of jobs.
    required: false
    default: '1'
outputs:
  binary-dir:
    description: The absolute path of the build folder. It is also set after a failure.
  cache-hit:
    description: '`true` if a cache entry was restored and used, and otherwise `false`.'
  packages:
    description: The absolute paths of the packages that this run made, one on each line.
  junit-files:
    description: The absolute paths of the JUnit files with the test results, one on each line.
  install-dir:
    description: The absolute path of the install folder. It is empty if nothing was installed.
  matrix:
    description:
      The job matrix, as JSON for `strategy.matrix`. Each row has `preset`, `os` and `name`, and `shard` if the
      tests are split.
  report:
    description: 'The path of a JSON file with all results: steps, diagnostics, tests, packages and cache.'
runs:
  using: node24
  main: dist/index.js
