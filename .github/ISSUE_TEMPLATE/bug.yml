name: Bug
description: A run, a verdict, a matrix or a report is wrong.
labels: [bug]
body:
  - type: markdown
    attributes:
      value: Report a vulnerability privately, from the Security tab. Take secrets out of what you paste here.
  - type: textarea
    id: what
    attributes:
      label: What happened, and what did you expect?
      description: Link to the job if it is public. If plain CMake behaves differently, say how.
    validations:
      required: true
  - type: textarea
    id: repeat
    attributes:
      label: How to repeat it
      description: The workflow's step or the command line, and the presets that it uses. For the cache, the change between the two runs.
    validations:
      required: true
  - type: input
    id: versions
    attributes:
      label: Versions
      description: Of the action, the system, CMake, the generator and the compiler.
      placeholder: 1.0.0, ubuntu-24.04, CMake 3.31.6, Ninja 1.13.2, GCC 13
    validations:
      required: true
  - type: dropdown
    id: cache
    attributes:
      label: Does it happen with the cache off?
      description: 'Set `cache: false`. Any difference between a cached and a clean run is a bug.'
      options: [Not tried, It happens with the cache off too, It happens only with the cache]
  - type: textarea
    id: report
    attributes:
      label: The JSON report or the log
      description: The file that the output `report` names, or that `--report FILE` writes. The runner does not mask secrets in it.
      render: text
