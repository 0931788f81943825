// Public files that the project does not carry. CONTRIBUTING.md says what they are, and where they are looked for.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const FOLDER = process.env.THERMOCAST_DATA ?? '../shared';

/** The full path of a file in that folder, or undefined if it is not there. */
export function publicFile(path) {
  return existsSync(resolve(FOLDER, path)) ? resolve(FOLDER, path) : undefined;
}

/** Runs once, before the tests. */
export default function sayWhatIsLeftOut() {
  for (const part of ['data', 'tables'].filter((each) => !publicFile(each))) {
    console.warn(
      `Left out: the tests on public ${part}, as there is no ${FOLDER}/${part}. See THERMOCAST_DATA in CONTRIBUTING.md.`,
    );
  }
}
