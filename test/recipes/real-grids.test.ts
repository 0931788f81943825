import { readFileSync } from 'node:fs';
import { NetCDFReader } from 'netcdfjs';
import { expect } from 'vitest';
import { countWhere, extremes, pack, summarize, unpack } from '../../src/index.js';
import { expectSame, onEachBackend } from '../support/backends.js';
import { onPaper } from '../support/oracle.js';
import { withRealFile } from '../support/real-data.js';

onEachBackend((backend) => {
  withRealFile('mur-sst-socal.nc', 'every cell is exact, and packs back', (path) => {
    const raw = Int16Array.from(new NetCDFReader(readFileSync(path)).getDataVariable('analysed_sst'));
    const options = { scaleFactor: 0.001, addOffset: 298.15, missing: -32768, backend };
    const celsius = unpack(raw, 'K', 'C', { ...options, validRange: [-32767, 32767] });
    expectSame(
      celsius,
      Array.from(raw, (code) => (code === -32768 ? NaN : onPaper(`${code + 298150}e-3`, 'K', 'C'))),
    );
    expect(summarize(celsius, 'C', { backend })).toEqual({
      count: 163_326 - 55_069,
      missing: 55_069,
      invalid: 0,
      firstInvalid: -1,
      min: 14.184,
      max: 18.171,
      mean: expect.closeTo(16.47691, 5),
    });
    expectSame(pack(celsius, 'C', 'K', options), raw);
  });

  withRealFile('ghcnd-USC00411885.dly', 'every daily maximum is exact, and packs back', (path) => {
    const months = readFileSync(path, 'latin1')
      .split('\n')
      .filter((line) => line.slice(17, 21) === 'TMAX');
    const raw = Int16Array.from(
      months.flatMap((line) => Array.from({ length: 31 }, (_, day) => line.slice(21 + 8 * day, 26 + 8 * day))),
    );
    const options = { scaleFactor: 0.1, missing: -9999, backend };
    const fahrenheit = unpack(raw, 'C', 'F', options);
    expectSame(
      fahrenheit,
      Array.from(raw, (code) => (code === -9999 ? NaN : onPaper(`${code}e-1`, 'C', 'F'))),
    );
    expect(summarize(fahrenheit, 'F', { backend })).toMatchObject({
      count: 727,
      missing: 806 - 727,
      min: 30.92,
      max: 100.04,
    });
    expectSame(pack(fahrenheit, 'F', 'C', options), raw);

    // The observer wrote whole °F, so 90 is stored as 32.2 °C, which is 89.96 °F.
    expect(countWhere(raw, 'C', 'F', { ...options, atLeast: 90 })).toBe(122);
    expect(countWhere(raw, 'C', 'F', { ...options, atLeast: 90, digits: 0 })).toBe(162);
    expect(extremes(raw, 'C', 'F', options)).toMatchObject({ max: 100.04, maxAt: raw.indexOf(378) });
  });
});
