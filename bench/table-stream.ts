// `thermocast/table` between Node's file streams, as the manual has it.
import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { convertTable } from 'thermocast/table';

const [input, output, from, to] = process.argv.slice(2);
const table = convertTable({ columns: ['temp_max', 'temp_min'], from, to });
// Node takes a web stream here, but the types of Node 20 do not say so.
await pipeline(createReadStream(input), table as unknown as NodeJS.ReadWriteStream, createWriteStream(output));
