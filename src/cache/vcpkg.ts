// vcpkg's binary packages have an entry of their own, which presets can share.
import path from 'node:path';
import type { Environment } from '../base/host.js';
import { cacheOf } from '../run/build-folder.js';
import { keepPackages, supplyPackages, vcpkgVariables } from './downloads/vcpkg.js';
import { absolute } from './fingerprint/paths.js';
import type { CacheUse, EntryTransfer } from './model.js';
import type { Run } from './settings.js';
import { newArchive, restore, save, type Remote } from './transfers.js';

export interface Packages {
  /** For the steps that may run vcpkg. */
  env: Environment;
  restored: EntryTransfer[];
  /** It never rejects. Packages are worth saving even if a later port has failed. */
  save(configurePassed: boolean): Promise<Pick<CacheUse, 'vcpkg' | 'saved'>>;
}

export async function restorePackages(
  { plan, tempDir, signal }: Run,
  remote: Remote,
  secrets: readonly string[],
): Promise<Packages> {
  const archive = newArchive(remote, secrets);
  const folder = path.join(tempDir, 'vcpkg-packages');
  const { transfers } = await restore(['vcpkg'], archive, remote);
  supplyPackages(archive, absolute(folder));

  async function saveNew(configurePassed: boolean): ReturnType<Packages['save']> {
    const installed = cacheOf(plan.binaryDir)('VCPKG_INSTALLED_DIR') ?? 'vcpkg_installed';
    const vcpkg = keepPackages(archive, absolute(folder), absolute(plan.binaryDir, installed));
    if (archive.newResults.length === 0 || signal.aborted) return { vcpkg, saved: [] };
    await archive.carry(archive.wanted(configurePassed));
    return { vcpkg, saved: (await save('vcpkg', archive, { changeStreaks: {}, knownHashes: {} }, remote)).saved };
  }

  return {
    env: vcpkgVariables(folder),
    restored: transfers,
    save: (configurePassed) =>
      saveNew(configurePassed)
        .catch((error: unknown) => {
          remote.errors.note('saved', error);
          return { saved: [] };
        })
        .finally(() => {
          archive.close();
        }),
  };
}
