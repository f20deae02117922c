- id: validate-cmake-presets
  name: Validate CMake presets
  description: Checks CMakePresets.json and the files that it includes. Needs Node.js, and no CMake.
  # The bundle runs as it is. `language: node` would install every development dependency first.
  language: script
  entry: dist/cli.js validate
  pass_filenames: false
  # An included file can have any name, and deleting one is a fault too.
  always_run: true
