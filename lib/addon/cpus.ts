// How many CPUs the process may use. Node 20 counts its affinity mask, but not a container's quota.

import { fs, os, path, readOrEmpty } from './builtins';

/** The kernels are bound by memory, which a few cores are enough to saturate. */
const MAX_DEFAULT_THREADS = 8;

/** Infinity for no limit, which cgroup v2 spells "max" and v1 spells -1. */
function quotaIn(directory: string, files: string[]): number {
  const present = files.map((file) => `${directory}/${file}`).filter(fs().existsSync);
  const [quota, period] = present.map(readOrEmpty).join(' ').split(' ');
  const cpus = Number(quota) / Number(period);
  return cpus > 0 ? cpus : Infinity;
}

/** The tightest CPU quota of the process's cgroup and those above it. */
export function cgroupQuota(root: string): number {
  const membership = `${root}/proc/self/cgroup`;
  if (!fs().existsSync(membership)) return Infinity;
  let quota = Infinity;
  for (const line of fs().readFileSync(membership, 'utf8').split('\n')) {
    const [, controllers, ...rest] = line.split(':');
    const ownGroup = rest.join(':');
    if (!ownGroup.startsWith('/')) continue;
    const isV2 = controllers === '';
    if (!isV2 && !controllers.split(',').includes('cpu')) continue;
    const mount = `${root}/sys/fs/cgroup/${isV2 ? '' : 'cpu'}`;
    const files = isV2 ? ['cpu.max'] : ['cpu.cfs_quota_us', 'cpu.cfs_period_us'];
    for (let group = ownGroup; ; group = path().posix.dirname(group)) {
      quota = Math.min(quota, quotaIn(mount + group, files));
      if (group === '/') break;
    }
  }
  return quota;
}

export function defaultThreads(): number {
  try {
    const quota = process.platform === 'linux' ? cgroupQuota('') : Infinity;
    return Math.max(
      1,
      Math.floor(Math.min(os().availableParallelism(), quota, MAX_DEFAULT_THREADS)),
    );
  } catch {
    return 1; // Deno, and Node under --permission, may not read the quota. One thread fits any.
  }
}
