import type { Host } from '../base/host.js';
import type { Options } from '../options.js';
import type { Plan } from '../plan/model.js';
import { toolchainOf } from '../plan/toolchain.js';

/** Whether the configure step runs vcpkg, as far as can be told before it starts. */
export function usesVcpkg(plan: Plan, host: Host, { vcpkg, args }: Pick<Options, 'vcpkg' | 'args'>): boolean {
  if (vcpkg !== 'auto') return vcpkg === 'true';
  return toolchainOf(plan.configure, host, args.configure).toolchainFiles.some((file) => /vcpkg\.cmake$/i.test(file));
}
