const DELAY_MS = 500;
const WIDTH = 30;

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;

/** A bar on standard error, which appears only if the run is long. `total` is 0 when the size is not known. */
export function progressBar(
  total: number,
  enabled: boolean,
  caption = megabytes,
): { update(done: number): void; clear(): void } {
  let due = performance.now() + DELAY_MS;
  let shown = false;
  return {
    update(done) {
      if (!enabled || performance.now() < due) return;
      due = performance.now() + 100;
      shown = true;
      const share = Math.min(done / total, 1);
      const bar = total
        ? `[${'#'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '-')}] ${Math.floor(100 * share)}%  `
        : '';
      process.stderr.write(`\r${bar}${caption(done)}\x1b[K`);
    },
    clear() {
      if (shown) process.stderr.write('\r\x1b[K');
      shown = false;
    },
  };
}
