import { join } from 'node:path';
import { ROOT } from './processes.js';

/** The path of a small NetCDF file that was made for the tests. */
export const dataset = (name) => join(ROOT, 'test/fixtures/datasets', name);
