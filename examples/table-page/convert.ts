// Converts a whole file. There is no result until its last row has passed.
import { convertTable, type TableOptions, type TableReport } from 'thermocast/table';

/** The page can draw, and hear a click, between two slices. */
const SLICE_BYTES = 2 ** 18;

export interface Watcher {
  signal: AbortSignal;
  onProgress(fraction: number): void;
  /** Called with the first piece of the output, which holds the top of the table. */
  onStart(start: Blob): Promise<void>;
}

export async function convertFile(
  file: Blob,
  options: TableOptions,
  { signal, onProgress, onStart }: Watcher,
): Promise<{ output: Blob; report: TableReport }> {
  const table = convertTable(options);
  let at = 0;
  const slices = new ReadableStream<Uint8Array>({
    async pull(controller) {
      if (at >= file.size) return controller.close();
      onProgress(at / file.size);
      controller.enqueue(new Uint8Array(await file.slice(at, at + SLICE_BYTES).arrayBuffer()));
      at += SLICE_BYTES;
    },
  });
  // A Blob for each piece: in WebKit, Response#blob takes several times the memory.
  const pieces: Blob[] = [];
  const sink = new WritableStream<Uint8Array<ArrayBuffer>>({
    async write(bytes) {
      if (pieces.push(new Blob([bytes])) === 1) await onStart(pieces[0]);
    },
  });
  await slices.pipeThrough(table).pipeTo(sink, { signal });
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
