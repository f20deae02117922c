import { expect, test } from '@jest/globals';
import { CMAKE, NINJA } from '../../src/tools/releases.js';

test.each([
  ['linux', 'x64', 'cmake-4.4.2-linux-x86_64.tar.gz', 'bin', 'ninja-linux.zip'],
  ['linux', 'arm64', 'cmake-4.4.2-linux-aarch64.tar.gz', 'bin', 'ninja-linux-aarch64.zip'],
  ['darwin', 'x64', 'cmake-4.4.2-macos-universal.tar.gz', 'CMake.app/Contents/bin', 'ninja-mac.zip'],
  ['darwin', 'arm64', 'cmake-4.4.2-macos-universal.tar.gz', 'CMake.app/Contents/bin', 'ninja-mac.zip'],
  ['win32', 'x64', 'cmake-4.4.2-windows-x86_64.zip', 'bin', 'ninja-win.zip'],
  ['win32', 'arm64', 'cmake-4.4.2-windows-arm64.zip', 'bin', 'ninja-winarm64.zip'],
])('the files for %s on %s have the names that are published', (platform, arch, ...names) => {
  const machine = { platform, arch };
  const [cmake, ninja] = [CMAKE.asset('4.4.2', machine), NINJA.asset('1.13.2', machine)];
  expect([cmake.archive, CMAKE.bin(machine), ninja.archive]).toEqual(names);
});

test('releases from before ARM64 builds fall back on Windows, and have none on Linux', () => {
  const windows = { platform: 'win32', arch: 'arm64' };
  expect(CMAKE.asset('3.23.5', windows).archive).toBe('cmake-3.23.5-windows-x86_64.zip');
  expect(NINJA.asset('1.11.1', windows).archive).toBe('ninja-win.zip');
  expect(NINJA.asset('1.11.1', { platform: 'linux', arch: 'arm64' })).toBeUndefined();
  expect(CMAKE.asset('4.4.2', { platform: 'linux', arch: 'riscv64' })).toBeUndefined();
});
