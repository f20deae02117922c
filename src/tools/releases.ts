// What Kitware and the Ninja project publish on GitHub.
import type { Version } from '../presets/model.js';
import { compareVersions } from '../presets/versions.js';

interface Machine {
  platform: NodeJS.Platform;
  arch: string;
}

/** The files of one release for one machine. */
export interface Asset {
  archive: string;
  /** The file that lists the archive's SHA-256. */
  checksums?: string;
  /** The archive's one top folder, if it has one. */
  topFolder?: string;
}

export interface ToolReleases {
  title: string;
  program: 'cmake' | 'ninja';
  repository: string;
  oldest: Version;
  /** The newest series that we know of. A search for the latest release starts here. */
  knownSeries: Version;
  /** Where the programs are, from the archive's top folder. */
  bin: (machine: Machine) => string;
  /** Undefined if that release has no build for the machine. */
  asset: (release: string, machine: Machine) => Asset | undefined;
}

const series = (major: number, minor: number): Version => ({ major, minor, patch: 0 });

/** The first `1.2` or `1.2.3` in a text. */
export function versionIn(text: string): Version | undefined {
  const [, major, minor, patch = '0'] = /(\d+)\.(\d+)(?:\.(\d+))?/.exec(text) ?? [];
  return major === undefined ? undefined : { major: Number(major), minor: Number(minor), patch: Number(patch) };
}

export function isOlder(release: string, than: Version): boolean {
  return compareVersions(versionIn(release) ?? series(0, 0), than) < 0;
}

/** On ARM64, Windows also runs programs for x64, so the tables give those for releases that have no other. */
function nameFor({ platform, arch }: Machine, names: Record<string, string | undefined>): string | undefined {
  return names[`${platform} ${arch}`];
}

export const CMAKE: ToolReleases = {
  title: 'CMake',
  program: 'cmake',
  repository: 'Kitware/CMake',
  oldest: series(3, 20),
  knownSeries: series(4, 4),
  bin: ({ platform }) => (platform === 'darwin' ? 'CMake.app/Contents/bin' : 'bin'),
  asset(release, machine) {
    const system = nameFor(machine, {
      'linux x64': 'linux-x86_64',
      'linux arm64': 'linux-aarch64',
      'darwin x64': 'macos-universal',
      'darwin arm64': 'macos-universal',
      'win32 x64': 'windows-x86_64',
      'win32 arm64': isOlder(release, series(3, 24)) ? 'windows-x86_64' : 'windows-arm64',
    });
    if (system === undefined) return undefined;
    const topFolder = `cmake-${release}-${system}`;
    const archive = topFolder + (machine.platform === 'win32' ? '.zip' : '.tar.gz');
    return { archive, checksums: `cmake-${release}-SHA-256.txt`, topFolder };
  },
};

export const NINJA: ToolReleases = {
  title: 'Ninja',
  program: 'ninja',
  repository: 'ninja-build/ninja',
  oldest: series(1, 4),
  knownSeries: series(1, 13),
  bin: () => '.',
  asset(release, machine) {
    const hasArm = !isOlder(release, series(1, 12));
    const system = nameFor(machine, {
      'linux x64': 'linux',
      'linux arm64': hasArm ? 'linux-aarch64' : undefined,
      'darwin x64': 'mac',
      'darwin arm64': 'mac',
      'win32 x64': 'win',
      'win32 arm64': hasArm ? 'winarm64' : 'win',
    });
    return system === undefined ? undefined : { archive: `ninja-${system}.zip` };
  },
};
