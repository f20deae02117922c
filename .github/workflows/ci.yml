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

  cache:
    name: Cache (${{ matrix.os }})
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    env:
      # With a key of its own, each attempt can restore only what it has saved itself.
      ATTEMPT: ${{ github.run_id }}-${{ github.run_attempt }}
      # GitHub's service may refuse to save for a fork or for Dependabot, so those keep the entry in a folder.
      FOLDER: ${{ (github.event.pull_request.head.repo.fork || github.actor == 'dependabot[bot]') && '~/entries' || '' }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: first
        uses: ./
        with:
          source-dir: examples/hello
          configure-args: -G Ninja
          cache: true
          cache-key: ${{ env.ATTEMPT }}
          cache-dir: ${{ env.FOLDER }}
      # A second checkout alone would keep the sources and their dates.
      - name: Empty the workspace
        run: rm -rf ./* ./.[!.]*
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - id: second
        uses: ./
        with:
          source-dir: examples/hello
          configure-args: -G Ninja
          cache: true
          cache-key: ${{ env.ATTEMPT }}
          cache-dir: ${{ env.FOLDER }}
      - name: Assert a miss and then a hit
        env:
          FIRST: ${{ steps.first.outputs.cache-hit }}
          SECOND: ${{ steps.second.outputs.cache-hit }}
        run: |
          if [[ $FIRST != false || $SECOND != true ]]; then
            echo "::error::cache-hit was $FIRST and then $SECOND. The summaries of the two builds say why."
            exit 1
          fi
