// Converts a whole file. There is no result until its last row has passed.
import { convertTable, type TableOptions, type TableReport } from 'thermocast/table';

/** The page can draw, and hear a click, between two slices. */
export const SLICE_BYTES = 2 ** 18;

export interface Watcher {
  signal: AbortSignal;
  onProgress(fraction: number): void;
}

function slicesOf(file: Blob, { signal, onProgress }: Watcher): ReadableStream<Uint8Array<ArrayBuffer>> {
  let at = 0;
  return new ReadableStream({
    async pull(controller) {
      signal.throwIfAborted();
      if (at >= file.size) return controller.close();
      onProgress(at / file.size);
      controller.enqueue(new Uint8Array(await file.slice(at, at + SLICE_BYTES).arrayBuffer()));
      at += SLICE_BYTES;
    },
  });
}

export interface Result {
  output: Blob;
  report: TableReport;
}

export async function convertFile(file: Blob, options: TableOptions, watcher: Watcher): Promise<Result> {
  const { signal } = watcher;
  const table = convertTable(options);
  // A Blob for each piece: in WebKit, Response#blob takes several times the memory.
  const pieces: Blob[] = [];
  const sink = new WritableStream<Uint8Array<ArrayBuffer>>({ write: (bytes) => void pieces.push(new Blob([bytes])) });
  await slicesOf(file, watcher).pipeThrough(table).pipeTo(sink, { signal });
  const output = new Blob(pieces);
  // A browser that has no room for a Blob says so only when it is read.
  await output
    .slice(-1)
    .arrayBuffer()
    .catch((cause: unknown) => {
      throw new Error('the browser has no room for the result', { cause });
    });
  signal.throwIfAborted();
  return { output, report: await table.report };
}

/** `weather.csv.gz` becomes `weather-fahrenheit.csv`, since the output is not packed. */
export function outputName(name: string, scale: string): string {
  return name.replace(/\.gz$/i, '').replace(/(\.\w+)?$/, `-${scale.toLowerCase()}$1`);
}

export function download(output: Blob, name: string): void {
  // With no type, a browser may add an extension of its own.
  const href = URL.createObjectURL(output.slice(0, output.size, 'application/octet-stream'));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
