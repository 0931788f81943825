// Every way in which we differ from a release on purpose. docs/upgrading.md tells users of each.
const SECOND = '50cfd4d';

/**
 * Programs whose outcome differs from the latest release's. Each entry has a `reason`, an `example` program, and a
 * function `covers({ program, before, now })` that says whether two outcomes differ for that reason. Empty this list at
 * each release.
 */
export const DELIBERATE = [];

/** Tables on which a release did better, and why that is left so. */
export const TABLES_LEFT = [
  {
    reason: 'With no header, a title with a word for each column is also a first row with a bad cell. The run stops.',
    covers: ({ release, args, now }) =>
      release === SECOND && args.includes('--header-line 0') && /^line 1, column \d: "station" is not/.test(now),
  },
  {
    reason: 'A short table above a commented header scores alike. The run stops, and names both lines.',
    covers: ({ release, now }) => release === SECOND && /^the header is in doubt/.test(now),
  },
  {
    reason: 'A first row with only words and a flagged number, under a commented header, is taken for names. It warns.',
    covers: ({ release, name, now }) => release === SECOND && /^#.*\r?\n.*calm.*20[.,]5s/m.test(name) && !!now,
  },
];
