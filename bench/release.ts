// The releases run beside this tree, so that all are timed in one run.
import { RELEASES } from '../scripts/releases.js';

export const LATEST = RELEASES[RELEASES.length - 1];

/** The name under which a contender runs on a release. */
export const released = (contender: string, commit: string): string => `${contender}@${commit}`;

/** A contender's own name, and the release that it runs on, if any. */
export const parseName = (name: string) => name.split('@') as [contender: string, release?: string];
