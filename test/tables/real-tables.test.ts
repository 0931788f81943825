import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readJob } from '../../src/cli/arguments/job.js';
import { explainFile } from '../../src/cli/explain.js';
import { convertTable, inspectTable } from '../../src/tables/index.js';
import { REAL_TABLES } from '../support/real-tables.js';
import { sampleOf } from '../support/sweeps.js';
import { runOn, through, words } from './in-process.js';

const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex');

const TABLES = sampleOf(REAL_TABLES, 5);

describe('real tables', () => {
  it.each(TABLES)('$file converts from a program, with what inspectTable found', async (table) => {
    const packed = readFileSync(table.path);
    const { format } = await inspectTable(packed);
    const stream = convertTable({ ...format, ...table.options });
    expect(hashOf(await through(stream, packed))).toBe(table.sha256);
    if (table.quiet) expect((await stream.report).warnings).toEqual([]);
  });

  it.each(TABLES)('$file converts the same with the flags of --explain pasted back', async ({ path, args, sha256 }) => {
    const [flags] = (await explainFile(readJob([path, '--explain']))).split('\n');
    expect(flags).toMatch(/--delimiter \S+ .*--header-line \d/);
    const input = gunzipSync(readFileSync(path));
    const { output, error, warnings } = runOn('kernel', input, [...args, ...words(flags)]);
    expect([error, hashOf(output)]).toEqual([undefined, sha256]);
    // The flags may settle a doubt about the format, and no other.
    const unsettled = runOn('kernel', input, args).warnings.filter((warning) => !/header|--delimiter/.test(warning));
    expect(warnings).toEqual(expect.arrayContaining(unsettled));
  });
});
