// vcpkg's binary packages. vcpkg names each by a hash of all that went into it, and judges by itself which it can use.
import { mkdirSync } from 'node:fs';
import { namesIn, textOf } from '../../base/files.js';
import type { Environment } from '../../base/host.js';
import type { Archive } from '../archive/archive.js';
import { chunksOf } from '../fingerprint/hash.js';
import { Refusal } from '../fingerprint/miss.js';
import { folderOf } from '../fingerprint/paths.js';

const PACKAGE = /^([0-9a-f]{40,64})\.zip$/;

const fileOf = (folder: string, abi: string): string => `${folder}/${abi.slice(0, 2)}/${abi}.zip`;

/** Has vcpkg read and write its packages in `folder`, besides its default place. */
export function vcpkgVariables(folder: string): Environment {
  return { VCPKG_BINARY_SOURCES: `files,${folder.replace(/[`,;]/g, '`$&')},readwrite` };
}

export function supplyPackages(archive: Archive, folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const stored of archive.all().filter(({ result }) => PACKAGE.test(`${result.id}.zip`))) {
    const file = fileOf(folder, stored.result.id);
    mkdirSync(folderOf(file), { recursive: true });
    archive.tryReading(stored, () => {
      stored.extract('package', file);
    });
  }
}

/** Adds the packages that vcpkg has built, and marks the restored ones that it has installed into `installedDir`. */
export function keepPackages(
  archive: Archive,
  folder: string,
  installedDir: string,
): { reused: number; built: number } {
  const updates = namesIn(`${installedDir}/vcpkg/updates`).map((name) => `updates/${name}`);
  const status = ['status', ...updates].map((name) => textOf(`${installedDir}/vcpkg/${name}`)).join('\n');
  const counts = { reused: 0, built: 0 };
  const packages = namesIn(folder).flatMap((prefix) => namesIn(`${folder}/${prefix}`));
  for (const abi of packages.flatMap((name) => PACKAGE.exec(name)?.[1] ?? [])) {
    const [stored] = archive.versionsOf('package', abi).filter(({ entry }) => !archive.damaged.has(entry));
    if (stored) {
      // Without a record of what was installed, all may be needed.
      if (status.trim() !== '' && !status.includes(abi)) continue;
      archive.used.add(stored);
      counts.reused++;
      continue;
    }
    counts.built++;
    try {
      archive.add({ kind: 'package', id: abi, key: '', seconds: 0 }, { package: chunksOf(fileOf(folder, abi)) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return counts;
}
