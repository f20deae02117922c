import { cpus, release } from 'node:os';
import type { Environment } from '../../base/host.js';
import { digest, type Hashes } from '../files/hashes.js';
import { entriesOf, textOf } from '../files/listing.js';

const PACKAGE_DATABASES = [
  '/var/lib/dpkg/status',
  '/var/lib/rpm/rpmdb.sqlite',
  '/var/lib/rpm/Packages',
  '/lib/apk/db/installed',
];
const PACKAGE_FOLDERS = ['/var/lib/pacman/local', '/opt/homebrew/Cellar', '/usr/local/Cellar'];

/** The system and its release, such as `ubuntu 24.04`: not its updates. */
export function systemRelease(): string {
  if (process.platform !== 'linux') return release().split('.', 1).join();
  const fields = (textOf('/etc/os-release') ?? '').matchAll(/^(?:ID|VERSION_ID)="?([^"\n]*)/gm);
  return [...fields].map(([, value]) => value).join(' ');
}

/** Changes with the kernel, the runner's image and the installed packages. */
export function systemFingerprint(env: Environment, hashes: Hashes): string {
  return digest(
    release(),
    env.ImageVersion,
    PACKAGE_DATABASES.map((file) => hashes.of(file)),
    PACKAGE_FOLDERS.map((folder) => entriesOf(folder).map(({ name }) => name)),
  );
}

/** The processor's model and features. */
export function processorName(): string {
  const features = /^(?:flags|Features)\s*:.*/m.exec(textOf('/proc/cpuinfo') ?? '');
  return `${cpus()[0]?.model ?? ''} ${features?.[0] ?? ''}`;
}
