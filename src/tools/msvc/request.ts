import { Failure, type Location } from '../../base/diagnostic.js';
import { readVariable, type Host } from '../../base/host.js';
import { didYouMean, quoteAll } from '../../base/suggest.js';
import type { ToolchainSettings } from '../../plan/toolchain.js';
import type { ConfigurePreset, Located, ValueWithStrategy } from '../../presets/model.js';

type Processor = 'x86' | 'x64' | 'arm' | 'arm64';

/** What to ask of vcvarsall. Each text is from a table here, or digits and dots, so none is syntax to cmd.exe. */
export interface VcvarsRequest {
  host: Processor;
  target: Processor;
  /** How the version of the tools may start, the best first. Empty for the installation's default. */
  toolsVersions: string[];
  sdk?: string;
  store: boolean;
  /** Where to fix a request that cannot be met. */
  location: Location;
}

const PROCESSORS = new Map<string, Processor>([
  ['x64', 'x64'],
  ['amd64', 'x64'],
  ['x86_64', 'x64'],
  ['x86', 'x86'],
  ['win32', 'x86'],
  ['arm', 'arm'],
  ['arm64', 'arm64'],
  ['arm64ec', 'arm64'],
  ['aarch64', 'arm64'],
]);
/** The processors whose programs each processor runs. */
const RUNS: Record<Processor, Processor[]> = {
  x86: ['x86'],
  x64: ['x64', 'x86'],
  arm: ['x86'],
  arm64: ['arm64', 'x64', 'x86'],
};
const TOOLSETS = new Map([
  ['v140', ['14.0']],
  ['v141', ['14.1']],
  ['v142', ['14.2']],
  ['v143', ['14.4', '14.3']],
  ['v145', ['14.5']],
]);

/** Reads `architecture` and `toolset` as Visual Studio does. Those that CMake passes to a generator play no part. */
export function requestOf(preset: ConfigurePreset, { targetSystem }: ToolchainSettings, host: Host): VcvarsRequest {
  const architecture = fieldsOf(preset.architecture);
  const toolset = fieldsOf(preset.toolset);
  const native = nativeProcessor(host);
  const wantedHost = processor(toolset.get('host'), 'host in "toolset"') ?? native;
  const sdk = version(architecture.get('version'), 'architecture');
  const tools = version(toolset.get('version'), 'toolset');
  const [, family = ''] = /^(v\d+)/i.exec(toolset.get('')?.value ?? '') ?? [];
  return {
    // The tools' own processor does not change what they make.
    host: RUNS[native].includes(wantedHost) ? wantedHost : native,
    target: processor(architecture.get(''), '"architecture"') ?? native,
    toolsVersions: tools === undefined ? (TOOLSETS.get(family.toLowerCase()) ?? []) : [tools],
    sdk: sdk?.split('.').length === 3 ? `${sdk}.0` : sdk === '10.0' ? undefined : sdk,
    store: targetSystem === 'WindowsStore',
    location: (toolset.get('version') ?? toolset.get('') ?? architecture.get(''))?.location ?? preset.location,
  };
}

export function vcvarsArguments(
  { host, target, sdk, store }: VcvarsRequest,
  toolsVersion: string | undefined,
): string[] {
  return [
    host === target ? host : `${host}_${target}`.replace('x64', 'amd64'),
    ...(store ? ['uwp'] : []),
    ...(sdk === undefined ? [] : [sdk]),
    ...(toolsVersion === undefined ? [] : [`-vcvars_ver=${toolsVersion}`]),
  ];
}

/** `v143,host=x64` by key. The part without a key is under the empty one. */
function fieldsOf({ value, strategy }: ValueWithStrategy): Map<string, Located<string>> {
  if (value === undefined || strategy?.value !== 'external') return new Map();
  return new Map(
    value.value.split(',').flatMap((field) => {
      const equals = field.indexOf('=');
      const text = field.slice(equals + 1).trim();
      const key = field.slice(0, Math.max(equals, 0)).trim().toLowerCase();
      return text === '' ? [] : [[key, { value: text, location: value.location }] as const];
    }),
  );
}

/** An emulated Node is told that the processor is its own kind, so the other sources come first. */
function nativeProcessor(host: Host): Processor {
  if (readVariable(host, 'PROCESSOR_IDENTIFIER')?.startsWith('ARMv') === true) return 'arm64';
  const named = ['RUNNER_ARCH', 'PROCESSOR_ARCHITEW6432', 'PROCESSOR_ARCHITECTURE'].flatMap(
    (name) => PROCESSORS.get(readVariable(host, name)?.toLowerCase() ?? '') ?? [],
  );
  return named.includes('arm64') ? 'arm64' : (named[0] ?? 'x64');
}

function processor(field: Located<string> | undefined, what: string): Processor | undefined {
  // Visual Studio's own word for "no choice".
  if (field === undefined || field.value.toLowerCase() === 'unspecified') return undefined;
  const known = PROCESSORS.get(field.value.toLowerCase());
  if (known !== undefined) return known;
  const choices = ['x64', 'x86', 'arm64', 'arm64ec', 'arm'];
  const message =
    `The ${what} is "${field.value}", which Visual Studio has no tools for.${didYouMean(field.value, choices)} ` +
    `The choices are ${quoteAll(choices)}.`;
  throw new Failure({ severity: 'error', tool: 'msvc', message, location: field.location });
}

function version(field: Located<string> | undefined, owner: string): string | undefined {
  if (field === undefined || /^\d+(\.\d+){1,3}$/.test(field.value)) return field?.value;
  const example = owner === 'toolset' ? '14.44' : '10.0.26100.0';
  const message = `The version in "${owner}" is "${field.value}". It must be numbers and dots, such as ${example}.`;
  throw new Failure({ severity: 'error', tool: 'msvc', message, location: field.location });
}
