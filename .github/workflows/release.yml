name: Release

on:
  workflow_dispatch:
    inputs:
      version:
        description: The version in package.json, such as 1.2.3
        type: string
        required: true

permissions:
  contents: read

concurrency:
  group: release

defaults:
  run:
    shell: bash

env:
  VERSION: ${{ inputs.version }}

jobs:
  version:
    name: Check the version
    runs-on: ubuntu-24.04
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - env:
          DEFAULT_BRANCH: ${{ github.event.repository.default_branch }}
        run: |
          refuse() { echo "::error::$1"; exit 1; }
          declared=$(node -p 'require("./package.json").version')
          [[ $GITHUB_REF == "refs/heads/$DEFAULT_BRANCH" ]] || refuse "Releases are made from $DEFAULT_BRANCH."
          [[ $VERSION =~ ^[0-9]+\.[0-9]+\.[0-9]+$ ]] || refuse 'The version must be three numbers, such as 1.2.3.'
          [[ $VERSION == "$declared" ]] || refuse "package.json has the version $declared, not $VERSION."

  # A stale dist fails here, as does any test.
  ci:
    needs: version
    uses: ./.github/workflows/ci.yml

  # The one job that can write. It runs none of the project's code or dependencies.
  tag:
    name: Tag the version and move v1
    needs: [version, ci]
    runs-on: ubuntu-24.04
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - name: Push the tags
        run: |
          major=v${VERSION%%.*}
          released=$(git ls-remote --tags --refs origin "$major.*" | cut -d / -f 3)
          newest=$(printf '%s\n' "$released" "v$VERSION" | sort -V | tail -n 1)
          if [[ $newest != "v$VERSION" ]]; then
            echo "::error::$newest is released already, and $major must not move back."
            exit 1
          fi
          # Only the major tag is forced. If the version's tag is on another commit, neither moves.
          git push --atomic origin "HEAD:refs/tags/v$VERSION" "+HEAD:refs/tags/$major"
      - name: Publish the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "v$VERSION" --verify-tag --generate-notes
