import type { ResolveContext } from './context.js';
import { nameSpan, type Declaration } from './declarations.js';
import type { LoadedFile } from './files/load.js';
import { locationOf } from './files/source.js';
import type { Inherited } from './inherit/inherit.js';
import { as, headSpan, member, stringsOf, type JsonNode } from './json/node.js';
import type { Expanded } from './macros/preset.js';
import type {
  BuildPreset,
  ConfigurePreset,
  Located,
  PackagePreset,
  PresetsFile,
  ValueWithStrategy,
  TestPreset,
  WorkflowPreset,
} from './model.js';
import { collapsePath } from './paths.js';

/** `hostOS` is copied into each preset that inherits it, and Visual Studio knows three. */
const MAX_SYSTEMS = 16;

/** Turns checked nodes into the values of the model. */
export class Assembler {
  /** Lists are worked out once, however many presets inherit them. */
  private readonly lists = new Map<JsonNode | undefined, Located<string>[]>();

  constructor(private readonly context: ResolveContext) {}

  configure(inherited: Inherited, expanded: Expanded): ConfigurePreset {
    const { fields } = inherited;
    const [binaryDir] = expanded.strings.get('binaryDir') ?? [];
    const [installDir] = expanded.strings.get('installDir') ?? [];
    const [toolchainFile] = expanded.strings.get('toolchainFile') ?? [];
    const overrides = new Map<string, Located<string>>();
    if (installDir) overrides.set('CMAKE_INSTALL_PREFIX', this.absolute(installDir));
    if (toolchainFile?.value) overrides.set('CMAKE_TOOLCHAIN_FILE', toolchainFile);
    const withStrategy = (key: string): ValueWithStrategy => ({
      value: text(fields.get(`${key}.value`)),
      strategy: text(fields.get(`${key}.strategy`)) as ValueWithStrategy['strategy'],
    });
    const hostOS = fields.get('hostOS');
    return {
      kind: 'configure',
      ...inheriting(inherited, expanded),
      generator: text(fields.get('generator')),
      architecture: withStrategy('architecture'),
      toolset: withStrategy('toolset'),
      // CMake uses a `binaryDir` that expands to nothing as it is written.
      binaryDir:
        binaryDir &&
        this.absolute({ ...binaryDir, value: binaryDir.value || (text(fields.get('binaryDir'))?.value ?? '') }),
      cacheVariables: expanded.variables(overrides),
      hostOS: hostOS && {
        value: this.list(hostOS)
          .slice(0, MAX_SYSTEMS)
          .map(({ value }) => value),
        location: locationOf(hostOS),
      },
      debugsTryCompile: fields.get('debug.tryCompile')?.value === true,
    };
  }

  build(inherited: Inherited, expanded: Expanded): BuildPreset {
    const { fields } = inherited;
    return {
      kind: 'build',
      ...dependent(inherited, expanded),
      configuration: text(fields.get('configuration')),
      jobs: locate(as('number', fields.get('jobs'))),
      targets: expanded.strings.get('targets') ?? [],
      cleanFirst: locate(as('boolean', fields.get('cleanFirst'))),
      resolvePackageReferences: text(fields.get('resolvePackageReferences')),
      verbose: locate(as('boolean', fields.get('verbose'))),
      nativeToolOptions: expanded.strings.get('nativeToolOptions') ?? [],
    };
  }

  test(inherited: Inherited, expanded: Expanded): TestPreset {
    const { fields } = inherited;

    return {
      kind: 'test',
      ...dependent(inherited, expanded),
      configuration: text(fields.get('configuration')),
      outputJUnitFile: nonEmpty(expanded, 'output.outputJUnitFile'),
      maxFailedTestOutputSize: locate(as('number', fields.get('output.maxFailedTestOutputSize'))),
      testOutputTruncation: text(fields.get('output.testOutputTruncation')),
    };
  }

  package(inherited: Inherited, expanded: Expanded): PackagePreset {
    return {
      kind: 'package',
      ...dependent(inherited, expanded),
      generators: this.list(inherited.fields.get('generators')),
      configurations: this.list(inherited.fields.get('configurations')),
      configFile: nonEmpty(expanded, 'configFile'),
      packageDirectory: nonEmpty(expanded, 'packageDirectory'),
    };
  }

  private absolute({ value, location }: Located<string>): Located<string> {
    return { value: collapsePath(value, this.context.sourceDir, this.context.host), location };
  }

  private list(node: JsonNode | undefined): Located<string>[] {
    const list = this.lists.get(node) ?? stringsOf(node).flatMap((item) => locate(item) ?? []);
    this.lists.set(node, list);
    return list;
  }
}

function locate<T>(node: (JsonNode & { value: T }) | undefined): Located<T> | undefined {
  return node && { value: node.value, location: locationOf(node) };
}

function text(node: JsonNode | undefined): Located<string> | undefined {
  return locate(as('string', node));
}

function nonEmpty({ strings }: Expanded, field: string): Located<string> | undefined {
  return strings.get(field)?.find(({ value }) => value !== '');
}

export function named(preset: Declaration): Omit<WorkflowPreset, 'kind' | 'steps'> {
  return {
    name: preset.name?.value ?? '',
    location: locationOf(nameSpan(preset)),
    displayName: as('string', member(preset.node, 'displayName'))?.value,
    description: as('string', member(preset.node, 'description'))?.value,
  };
}

function inheriting({ preset }: Inherited, { unusable, environment }: Expanded) {
  return {
    ...named(preset),
    inherits: stringsOf(member(preset.node, 'inherits')).map(({ value }) => value),
    unusable,
    environment,
  };
}

function dependent(inherited: Inherited, expanded: Expanded) {
  return { ...inheriting(inherited, expanded), configurePreset: text(inherited.fields.get('configurePreset')) };
}

/** Nothing for a file whose version is unknown. */
export function describeFile({ file, root }: LoadedFile): PresetsFile[] {
  if (!file.version) return [];
  const minimum = as('object', member(root, 'cmakeMinimumRequired'));
  const part = (key: string): number => as('number', member(minimum, key))?.value ?? 0;
  return [
    {
      path: file.path,
      version: { value: file.version.value, location: locationOf(file.version.span) },
      cmakeMinimumRequired: minimum && {
        value: { major: part('major'), minor: part('minor'), patch: part('patch') },
        location: locationOf(headSpan(minimum)),
      },
    },
  ];
}
