// A run's output until it is whole: a folder beside the target, named TARGET.partial-RUN. It holds
//   plan.json     what is being converted, and how
//   done.jsonl    a line for each chunk that is done
//   tmp/          files that are being written
//   array/        what will take the target's name
// Only `begin` makes these folders, so a job whose draft has been moved or taken over has nowhere to write.
import { randomBytes, randomUUID } from 'node:crypto';
import { appendFile, mkdir, open, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { ChunkResult } from './queue.js';

/** By the chunk's index, joined with commas. */
export type Done = Map<string, Omit<ChunkResult, 'ms'>>;
type Plan = Record<string, string | boolean>;

/** A worker may still be adding a file to `tmp`. */
const WHOLLY = { recursive: true, force: true, maxRetries: 5 };

/** The time, so that drafts sort by age, and then random digits. */
export function newRun(): string {
  return `${new Date().toISOString().replace(/\D/g, '')}-${randomBytes(8).toString('hex')}`;
}

export function draftOf(target: string, run: string): string {
  return `${target}.partial-${run}`;
}

/** The drafts of all runs to `target`, oldest first. */
export async function draftsOf(target: string): Promise<string[]> {
  const prefix = basename(draftOf(target, ''));
  const isDraft = (name: string) => name.startsWith(prefix) && /^\d{17}-[\da-f]{16}$/.test(name.slice(prefix.length));
  return (await readdir(dirname(target)))
    .filter(isDraft)
    .sort()
    .map((name) => join(dirname(target), name));
}

export async function begin(draft: string, plan: Plan): Promise<Done> {
  await mkdir(draft);
  try {
    for (const name of ['tmp', 'array']) await mkdir(join(draft, name));
    await writeFile(join(draft, 'done.jsonl'), '');
    await writeFile(join(draft, 'plan.json'), JSON.stringify(plan), { flush: true });
  } catch (error) {
    await rm(draft, WHOLLY);
    throw error;
  }
  return new Map();
}

/** Takes over an `earlier` run's draft, and returns the chunks that are done and still there. */
export async function resume(draft: string, earlier: string, plan: Plan): Promise<Done> {
  const was: Plan = JSON.parse(await readFile(join(earlier, 'plan.json'), 'utf8'));
  const changed = Object.keys(plan).find((key) => plan[key] !== was[key]);
  if (changed) throw new Error(`cannot resume ${earlier}: ${changed} was ${was[changed]}, and is now ${plan[changed]}`);
  await rename(earlier, draft);
  await sweep(draft);
  await mkdir(join(draft, 'tmp'));

  const done: Done = new Map();
  for await (const line of (await open(join(draft, 'done.jsonl'))).readLines()) {
    try {
      const { chunk, summary, isAbsent, sizes } = JSON.parse(line);
      await checkFiles(draft, sizes);
      done.set(chunk, { summary, isAbsent, sizes });
    } catch {
      // A crash cut the line short, or the file is lost. The chunk is converted again.
    }
  }
  return done;
}

export async function noteDone(draft: string, chunk: string, { summary, isAbsent, sizes }: ChunkResult): Promise<void> {
  // The line break comes first, to end a line that was cut short.
  await appendFile(join(draft, 'done.jsonl'), `\n${JSON.stringify({ chunk, summary, isAbsent, sizes })}`);
}

/** Each file appears whole and synced or not at all, even if its writer is killed, or two write it at once. */
export async function save(draft: string, files: Map<string, Uint8Array>): Promise<ChunkResult['sizes']> {
  for (const [key, bytes] of files) {
    const temporary = join(draft, 'tmp', `${randomUUID()}.tmp`);
    try {
      await writeFile(temporary, bytes, { flush: true });
      for (const folder of foldersAbove(key)) {
        await mkdir(join(draft, 'array', folder)).catch((error) => {
          if (error.code !== 'EEXIST') throw error;
        });
      }
      await rename(temporary, join(draft, 'array', key));
    } catch (error) {
      await rm(temporary, { force: true });
      throw error;
    }
  }
  return Object.fromEntries(Array.from(files, ([key, bytes]) => [key, bytes.length]));
}

/** Removes the files that were being written, and leaves the run's jobs no place for more. */
export async function sweep(draft: string): Promise<void> {
  await rm(join(draft, 'tmp'), WHOLLY);
}

/** Gives the array the target's name, once every chunk has been seen in it. No draft is of use after that. */
export async function publish(draft: string, target: string, done: Done, metadata: Map<string, Uint8Array>) {
  const folders = new Set(['/']);
  for (const { sizes } of done.values()) {
    await checkFiles(draft, sizes);
    for (const folder of Object.keys(sizes).flatMap(foldersAbove)) folders.add(folder);
  }
  // Last, so that an array with chunks still to come cannot be opened and taken for one with gaps.
  await save(draft, metadata);
  for (const folder of folders) await syncFolder(join(draft, 'array', folder));
  await rename(join(draft, 'array'), target);
  await syncFolder(dirname(target));
  for (const each of await draftsOf(target)) await rm(each, WHOLLY).catch((error) => console.error(error.message));
}

async function checkFiles(draft: string, sizes: ChunkResult['sizes']): Promise<void> {
  for (const [key, written] of Object.entries(sizes)) {
    const path = join(draft, 'array', key);
    const { size } = await stat(path);
    if (size !== written) throw new Error(`${path} has ${size} bytes, but a worker wrote ${written}`);
  }
}

/** For /c/0/1, these are /c and /c/0. */
function foldersAbove(key: string): string[] {
  const folder = dirname(key);
  return folder === '/' ? [] : [...foldersAbove(folder), folder];
}

/** A file's name is on the disk only when its folder is. Windows cannot sync a folder. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path);
  await folder.sync().finally(() => folder.close());
}
