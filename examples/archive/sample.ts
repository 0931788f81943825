// Writes made-up packed kelvins to try the recipe on, 2^20 to a chunk. Usage: tsx sample.ts FOLDER [CHUNKS]
import { mkdir } from 'node:fs/promises';
import FileSystemStore from '@zarrita/storage/fs';
import * as zarr from 'zarrita';
import { failInOneSentence } from '../command.js';

const SIDE = 1024;
failInOneSentence();
const [folder, chunks = '100'] = process.argv.slice(2);
if (!folder || !/^\d+$/.test(chunks)) throw new Error('usage: sample.ts FOLDER [CHUNKS]');

await mkdir(folder);
const array = await zarr.create(zarr.root(new FileSystemStore(folder)), {
  shape: [Number(chunks), SIDE, SIDE],
  chunkShape: [1, SIDE, SIDE],
  dtype: 'int16',
  fillValue: -32768,
  codecs: [{ name: 'bytes', configuration: { endian: 'little' } }],
  dimensionNames: ['time', 'y', 'x'],
  attributes: { units: 'K', scale_factor: 0.01, add_offset: 273.15 },
});
const data = new Int16Array(SIDE * SIDE);
for (let time = 0; time < array.shape[0]; time++) {
  for (let i = 0; i < data.length; i++) data[i] = ((i * 31 + time) % 9000) - 4500;
  await zarr.set(array, [time, null, null], { data, shape: [SIDE, SIDE], stride: [SIDE, 1] });
}
