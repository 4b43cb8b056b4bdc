// How many CPUs the process may use. Node 20 counts its affinity mask, but not a container's quota.

import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';

function readOrEmpty(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/** Infinity for no limit, which cgroup v2 spells "max" and v1 spells -1. */
function quotaIn(directory: string): number {
  const [quota, period] = (
    readOrEmpty(`${directory}/cpu.max`) ||
    `${readOrEmpty(`${directory}/cpu.cfs_quota_us`)} ${readOrEmpty(`${directory}/cpu.cfs_period_us`)}`
  ).split(' ');
  const cpus = Number(quota) / Number(period);
  return cpus > 0 ? cpus : Infinity;
}

/** The tightest CPU quota of the process's cgroup and those above it. */
export function cgroupQuota(root: string): number {
  let quota = Infinity;
  for (const line of readOrEmpty(`${root}/proc/self/cgroup`).split('\n')) {
    const match = /^\d+:([^:]*):(\/.*)$/.exec(line);
    if (!match) continue;
    const [, controllers, ownGroup] = match;
    if (controllers !== '' && !controllers.split(',').includes('cpu')) continue;
    const mount = `${root}/sys/fs/cgroup/${controllers === '' ? '' : 'cpu'}`;
    for (let group = ownGroup; ; group = posix.dirname(group)) {
      quota = Math.min(quota, quotaIn(mount + group));
      if (group === '/') break;
    }
  }
  return quota;
}

export function usableCpus(): number {
  const quota = process.platform === 'linux' ? cgroupQuota('') : Infinity;
  return Math.max(1, Math.floor(Math.min(availableParallelism(), quota)));
}
