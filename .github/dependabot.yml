version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    groups:
      actions:
        patterns: ['*']

  # An update of a bundled package fails the dist check until `npm run bundle` is committed on its branch.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    groups:
      compatible:
        update-types: [minor, patch]
    ignore:
      # The types stay at the oldest Node.js that is supported.
      - dependency-name: '@types/node'
        update-types: ['version-update:semver-major']
