import type { ConfigurePreset, PackagePreset, TestPreset } from '../presets/model.js';

/** The configuration that a multi-config generator builds when none is named. Undefined for other generators. */
export function defaultConfiguration(
  generator: string,
  variable: (name: string) => string | undefined,
): string | undefined {
  if (/^(Visual Studio|Xcode)/.test(generator)) return 'Debug';
  if (generator !== 'Ninja Multi-Config') return undefined;
  const first = variable('CMAKE_CONFIGURATION_TYPES')?.split(';')[0];
  return [variable('CMAKE_DEFAULT_BUILD_TYPE'), first].find(Boolean) ?? 'Debug';
}

/** Empty for a preset that serves any configuration. */
export function configurationsOf(preset: TestPreset | PackagePreset): string[] {
  const named = preset.kind === 'package' ? preset.configurations : [preset.configuration];
  return named.flatMap((name) => name?.value ?? []);
}

/** Those of `candidates` that can work on a build of the configuration `built`, or of the default one. */
export function matchingConfiguration<Preset extends TestPreset | PackagePreset>(
  candidates: Preset[],
  configure: ConfigurePreset,
  built: string | undefined,
): Preset[] {
  const variable = (name: string): string | undefined => configure.cacheVariables.get(name)?.value;
  const only = (configuration: string): Preset[] =>
    candidates.filter((preset) =>
      configurationsOf(preset).every((name) => name.toLowerCase() === configuration.toLowerCase()),
    );

  const configuration = built ?? defaultConfiguration(configure.generator?.value ?? '', variable);
  if (configuration !== undefined) return only(configuration);
  // A single-config tree serves a preset of any configuration, so the build type only breaks a tie.
  const buildType = variable('CMAKE_BUILD_TYPE');
  const ofBuildType = buildType ? only(buildType) : [];
  return ofBuildType.length > 0 ? ofBuildType : candidates;
}
