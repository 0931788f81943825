import { readdirSync, readFileSync } from 'node:fs';

function ofProcess(pid, file) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    // It has just ended.
    return '';
  }
}

/** The megabytes that a group of processes takes on Linux, with each page that they share counted once. */
export function megabytesOfGroup(leader) {
  const groupOf = (pid) => Number(/.*\) \S \d+ (\d+)/.exec(ofProcess(pid, 'stat'))?.[1]);
  const members = readdirSync('/proc').filter((pid) => /^\d+$/.test(pid) && groupOf(pid) === leader);
  const kibibytes = members.map((pid) => Number(/^Pss:\s+(\d+)/m.exec(ofProcess(pid, 'smaps_rollup'))?.[1] ?? 0));
  return (kibibytes.reduce((sum, each) => sum + each, 0) * 1024) / 1e6;
}
