// The code of a worker. scripts/build.ts bundles it into a string.
import type { ArrayType, NumericArray } from '../kernel/elements.js';
import { kernelIn } from '../kernel/load.js';
import { addOwner } from '../kernel/memory.js';
import { provide } from './compile-worker.js';
import { workOnce } from './job.js';
import type { Answer, Modules, Place, Release, Request, Setup } from './messages.js';
import { promptCollection } from './shared-arrays.js';

const buffers = new Map<number, ArrayBufferLike>();
const collected = new FinalizationRegistry<Int32Array>((freed) => Atomics.store(freed, 0, 1));
let setup: Setup;

/**
 * Answers the pool's messages. It catches no error: one ends the worker, and reaches the caller as the cause of its
 * death.
 */
export function serve(port: MessagePort): void {
  port.addEventListener('message', ({ data }) => port.postMessage(answer(data)));
  port.addEventListener('messageerror', () => {
    throw new Error('a message could not be read');
  });
}

function answer(request: Request): Answer {
  const parts: Answer = new Map();
  if ('threadIndex' in request) {
    setup = request;
    provide(request.modules?.plain);
  } else if ('dropped' in request) {
    release(request);
    promptCollection();
  } else {
    const job = { ...request, arrays: request.arrays.map(arrayAt) };
    while (workOnce(job, setup.threadIndex, parts));
  }
  return parts;
}

function release({ dropped, freed }: Release): void {
  collected.register(buffers.get(dropped) as ArrayBufferLike, freed);
  buffers.delete(dropped);
}

function arrayAt({ id, storage, type, byteOffset, length }: Place): NumericArray {
  if (storage) buffers.set(id, 'buffer' in storage ? adopt(storage) : storage);
  const Type = (globalThis as unknown as Record<string, ArrayType>)[type];
  return new Type(buffers.get(id) as ArrayBuffer, byteOffset, length);
}

function adopt(memory: WebAssembly.Memory): ArrayBufferLike {
  // The size of the allocation is given as Infinity. The caller has already checked that no array reaches past it.
  addOwner(kernelIn(memory, (setup.modules as Modules).shared, Infinity, setup.threadIndex));
  return memory.buffer;
}
