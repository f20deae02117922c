import { messageOf } from '../base/diagnostic.js';
import { chooseStart, type Choice } from './choose-start.js';
import { BadEntry } from './entry/format.js';
import { EntryReader } from './entry/reader.js';
import { differences } from './files/hashes.js';
import type { Keys } from './key.js';
import { checkManifest, type Manifest } from './manifest.js';
import { hashAll, observeSurroundings, observeToolchain, type Files, type ToolchainHashes } from './observe.js';
import type { StartReason } from './model.js';
import type { Setup } from './setup.js';
import type { Found } from './stores/store.js';

/** An entry that has been checked and compared with the present. */
export interface Restored {
  entry: EntryReader;
  manifest: Manifest;
  choice: Choice;
  /** The present hashes of the toolchain that the manifest names. */
  toolchain: ToolchainHashes;
  /** Absolute paths of the files that the checkout has gained and lost. */
  added: string[];
  removed: string[];
}

export function reasonForBadEntry(error: unknown): StartReason {
  return { kind: error instanceof BadEntry ? error.kind : 'damaged', subject: messageOf(error) };
}

export async function examine({ file }: Found, setup: Setup, { configuration }: Keys, files: Files): Promise<Restored> {
  const entry = EntryReader.open(file);
  try {
    const manifest = checkManifest(entry.manifest);
    setup.hashes.learn(manifest.knownHashes);
    // The compilers answer in processes of their own while the files are hashed here.
    const [toolchain, rest] = await Promise.all([
      observeToolchain(setup, manifest.toolchain),
      Promise.resolve().then(() => ({
        ...observeSurroundings(setup, manifest.toolchain, manifest.configure),
        outside: hashAll(
          setup,
          manifest.conditions.outside.map(([path]) => path),
        ),
      })),
    ]);
    const { added, removed } = differences(manifest.conditions.checkout, files.checkout);
    const fromRoot = (path: string): string => `${setup.root}/${path}`;
    const choice = chooseStart(manifest, { configuration, ...toolchain, ...rest, ...files });
    return { entry, manifest, choice, toolchain, added: added.map(fromRoot), removed: removed.map(fromRoot) };
  } catch (error) {
    entry.close();
    throw error;
  }
}
