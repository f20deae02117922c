name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

defaults:
  run:
    shell: bash

jobs:
  # Every test, with all the tools that it needs, and the linters.
  checks:
    name: All checks (Debian, Node ${{ matrix.node }})
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    container:
      image: node:${{ matrix.node }}-bookworm
      # The tests of cancelling need a first process that reaps orphans.
      options: --init
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
          # The tests of the cache's old format run the bundle of an old commit.
          fetch-depth: 0
      # .ci/run uses it to install the newest CMake and Ninja, and Node.js for Wine.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: .ci/run

  # The tests that the image has the tools for.
  test:
    name: Tests (${{ matrix.os }})
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm cit

  dist:
    name: Generated files match the source
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci --ignore-scripts
      - run: node scripts/reference.js --check
      - run: rm -rf dist && npm run bundle
      - name: Compare dist
        run: |
          changed=$(git status --porcelain -- dist)
          if [[ -n $changed ]]; then
            echo "$changed"
            echo '::error::dist does not match the source. Run "npm run bundle" and commit dist.'
            exit 1
          fi

  plan:
    name: Plan the example
    runs-on: ubuntu-24.04
    timeout-minutes: 5
    outputs:
      matrix: ${{ steps.presets.outputs.matrix }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: presets
        uses: ./
        with:
          mode: matrix
          source-dir: examples/hello

  example:
    name: Example ${{ matrix.name }}
    needs: plan
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: build
        uses: ./
        with:
          source-dir: examples/hello
          preset: ${{ matrix.preset }}
      - name: Assert that there is a package
        env:
          PACKAGE: ${{ steps.build.outputs.packages }}
        run: test -s "$PACKAGE"

  cache-save:
    name: Save the cache (${{ matrix.os }})
    # GitHub's service may refuse to save for a fork or for Dependabot.
    if: ${{ !github.event.pull_request.head.repo.fork && github.actor != 'dependabot[bot]' }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: build
        uses: ./
        with:
          source-dir: examples/hello
          configure-args: -G Ninja
          # With a key of its own, each run can restore only what it has saved itself.
          cache-key: ${{ github.run_id }}
          cache: true

  cache-reuse:
    name: Reuse the cache (${{ matrix.os }})
    needs: cache-save
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: build
        uses: ./
        with:
          source-dir: examples/hello
          configure-args: -G Ninja
          # With a key of its own, each run can restore only what it has saved itself.
          cache-key: ${{ github.run_id }}
          cache: true
      # The runner's image may change between two jobs. A new run of both then passes.
      - name: Assert that every object and check was reused
        env:
          REPORT: ${{ steps.build.outputs.report }}
        run: |
          node -e '
            const { objects, checks, explanation } = require(process.env.REPORT).cache;
            if (objects?.reused > 0 && objects.compiled === 0 && checks.reused > 0 && checks.run === 0) process.exit(0);
            console.log(`::error::${explanation[0]}`);
            process.exit(1);
          '
