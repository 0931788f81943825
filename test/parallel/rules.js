// A pool's rules, in a form that Node, Bun, Deno and a page can all run. Each has what it must return.
// `t` is thermocast, whose plain functions are the reference: other tests hold those to the oracle.

const LONG = 2 ** 22;
/** Around the threshold, off every block, chunk and slice, and long enough for five threads. */
export const LENGTHS = [0, 9, 16_385, LONG - 1, LONG, LONG + 1, 37 * 2 ** 17 - 3];
const LEIDEN = { name: 'leiden', symbol: 'L', freezing: 253, boiling: 353 };

const shared = (length, Type = Float64Array) => new Type(new SharedArrayBuffer(length * Type.BYTES_PER_ELEMENT));
const errorOf = (run) => (async () => run())().then(() => 'no error', String);

/** Readings, other doubles and gaps, in no order. */
function filled(array) {
  const whole = !array.constructor.name.startsWith('Float');
  for (let i = 0; i < array.length; i++) {
    const code = Math.imul(i + 1, 2654435761) >>> 18;
    array[i] = code % 997 === 0 ? -9999 : whole ? code : code % 991 === 0 ? NaN : code / (i % 3 ? 100 : 97);
  }
  return array;
}

function same(a, b) {
  if (!ArrayBuffer.isView(a)) return Object.keys(b).every((key) => Object.is(a[key], b[key]));
  const [x, y] = [a, b].map((array) => new Int32Array(array.buffer, array.byteOffset, array.byteLength / 4));
  if (a.constructor !== b.constructor || x.length !== y.length) return false;
  for (let i = 0; i < x.length; i++) if (x[i] !== y[i]) return false;
  return true;
}

/** Lists the calls whose result is not the plain function's. */
async function differences(t, pool, make, lengths) {
  const found = [];
  for (const length of lengths) {
    const [doubles, singles, shorts, ints] = [Float64Array, Float32Array, Int16Array, Int32Array].map((Type) =>
      filled(make(length + 1, Type)).subarray(1),
    );
    const other = t.convertArray(doubles, 'C', 'F', { out: make(length, Float64Array) });
    for (const at of [0.4, 0.6, 0.9]) other[Math.floor(length * at)] = Infinity;
    const calls = [
      ['convertArray', doubles, 'F', 'C', t.backend().name === 'wasm' ? { backend: 'wasm' } : {}],
      ['convertArray', singles, 'K', LEIDEN, { digits: 1, missing: Int16Array.of(-9999) }],
      ['convertArray', doubles, 'C', 'K', { backend: 'js', validRange: [0, 100], missingAs: -1 }],
      ['unpack', shorts, 'C', 'F', { scaleFactor: 0.01, missing: -9999, out: make(length, Float32Array) }],
      ['unpack', ints, 'K', 'C', { scaleFactor: 0.1, addOffset: 200 }],
      ['summarize', doubles, 'C'],
      ['summarize', other, 'F', { validRange: [0, Infinity] }],
      ['summarize', shorts, LEIDEN, { missing: [-9999n] }],
      ['compareArrays', doubles, other, { scales: ['C', 'F'], equalNaN: true }],
      ['compareArrays', singles, shorts, { scales: ['C', 'F'], within: 99.9, missing: [-9999], skipGaps: true }],
      ['compareArrays', singles, 0, { epsilon: 150 }],
      ['compareArrays', doubles, 0, { within: 20.5 }],
      ['compareArrays', doubles, 280n, { epsilon: 5 }],
      ['convertArray', doubles, 'K', 'C', { missing: -9999, out: doubles }],
    ];
    for (const [i, [name, ...args]] of calls.entries()) {
      const plainArgs = args.map((arg) => (arg.out ? { ...arg, out: arg.out.slice().fill(0) } : arg));
      const expected = t[name](...plainArgs);
      if (!same(await pool[name](...args), expected)) found.push(`call ${i} at ${length}`);
    }
  }
  return found;
}

const sameBits = (threads) => ({
  threads,
  run: async ({ t, pool, lengths }) => [
    pool.threads,
    await differences(t, pool, pool.allocate, lengths),
    await differences(t, pool, shared, lengths.slice(-1)),
  ],
  expected: [threads, [], []],
});

export const RULES = {
  'gives the plain bits on one thread': sameBits(1),
  'gives the plain bits on two threads': sameBits(2),
  'gives the plain bits on five threads': sameBits(5),

  'has its workers do part of the work': {
    async run({ pool, workers }) {
      const grid = pool.allocate(4 * LONG);
      let calls = 0;
      while (calls < 2000 && !workers[0].slices) {
        await pool.convertArray(grid, 'C', 'K', { out: grid });
        await new Promise((resolve) => setTimeout(resolve));
        calls++;
      }
      return [workers[0].slices > 0, grid.every((x) => x === grid[0] && x > 0)];
    },
    expected: [true, true],
  },

  'keeps short, ordinary and plain arrays on the caller': {
    async run({ pool, workers }) {
      const sent = workers[0].requests;
      const inputs = [pool.allocate(LONG - 1), new Float64Array(LONG), [0], shared(LONG, BigInt64Array)];
      const results = await Promise.all(inputs.map((values) => pool.convertArray(values, 'C', 'F')));
      return [results.map((result) => result.at(-1)), workers[0].requests - sent];
    },
    expected: [[32, 32, 32, 32], 0],
  },

  'refuses what the plain functions refuse, before any worker or write': {
    async run({ t, pool, workers }) {
      const grid = pool.allocate(LONG).fill(7);
      const raw = pool.allocate(LONG, Int16Array);
      const sent = workers[0].requests;
      const calls = [
        ['convertArray', grid, 'K', 'X', { out: grid }],
        ['convertArray', grid, { symbol: 'L' }, 'C', { out: grid }],
        ['convertArray', grid, 'K', 'C', { out: grid, delat: true }],
        ['convertArray', grid, 'K', 'C', { out: grid, digits: 1, fast: true }],
        ['convertArray', grid, 'K', 'C', { out: grid, missing: [() => 1] }],
        ['convertArray', grid, 'K', 'C', { out: grid.subarray(1) }],
        ['convertArray', grid, 'K', 'C', { out: raw }],
        ['convertArray', grid, 'K', 'C', { out: null }],
        ['convertArray', grid, 'K', 'C', null],
        ['convertArray', grid, 'K', 'C', grid],
        ['convertArray', undefined, 'K', 'C'],
        ['unpack', grid, 'K', 'C', { out: grid }],
        ['unpack', raw, 'K', 'C', { out: grid, scaleFactor: 0 }],
        ['summarize', grid, 'K', { validRange: [2, 1] }],
        ['summarize', grid],
        ['compareArrays', grid, grid.subarray(1)],
        ['compareArrays', grid, grid, { epsilon: -1 }],
        ['compareArrays', grid, grid, { skipGaps: true, equalNaN: false }],
        ['compareArrays', grid, 2n ** 60n],
      ];
      const unlike = [];
      for (const [name, ...args] of calls) {
        const [actual, expected] = [await errorOf(() => pool[name](...args)), await errorOf(() => t[name](...args))];
        if (actual !== expected || actual === 'no error') unlike.push([actual, expected]);
      }
      return [unlike, grid.every((x) => x === 7), workers[0].requests - sent];
    },
    expected: [[], true, 0],
  },

  'gives the plain result where the output overlaps the input': {
    isStress: true,
    async run({ t, pool }) {
      const length = 2 * LONG;
      const results = [];
      for (const twin of [(buffer) => buffer, structuredClone]) {
        for (const [shift, Type] of [
          [8, Float64Array],
          [-8, Float64Array],
          [0, Float64Array],
          [0, Float32Array],
          [8 * length - 8, Float64Array],
        ]) {
          const values = filled(shared(2 * length + 2).subarray(1, length + 1));
          const out = new Type(twin(values.buffer), values.byteOffset + shift, length);
          const expected = t.convertArray(values, 'F', 'C', { out: new Type(length) });
          results.push(same(await pool.convertArray(values, 'F', 'C', { out }), expected));
        }
      }
      return results;
    },
    expected: Array(10).fill(true),
  },

  'starts an array at byte 0 of its buffer, and takes a view of the rest for any other array': {
    async run({ pool }) {
      const values = pool.allocate(LONG);
      const all = new Float64Array(values.buffer).fill(300);
      await pool.convertArray(all, 'K', 'C', { out: all });
      const isAllRight = all.every((x) => x === 26.85);
      await pool.convertArray(values, 'C', 'F', { out: values });
      return [values.byteOffset, isAllRight, values.every((x) => x === 80.33)];
    },
    expected: [0, true, true],
  },

  'gives the plain result where the input was viewed before its memory grew': {
    async run({ t, pool }) {
      const results = [];
      for (const convertArray of [t.convertArray, pool.convertArray]) {
        const memory = new WebAssembly.Memory({ initial: 513, maximum: 514, shared: true });
        const values = new Float64Array(memory.buffer, 0, LONG).fill(300);
        memory.grow(1);
        const out = await convertArray(values, 'K', 'C', { out: new Float64Array(memory.buffer, 8, LONG) });
        results.push(out.every((x) => x === 26.85));
      }
      return results;
    },
    expected: [true, true],
  },

  'runs a short call after a queued one that is still under way': {
    async run({ pool }) {
      const grid = pool.allocate(LONG).fill(300);
      const first = pool.convertArray(grid, 'K', 'C', { out: grid });
      const second = pool.convertArray(grid, 'C', 'F', { out: grid });
      await first;
      const { mean } = await pool.summarize(grid.subarray(-1), 'F');
      await second;
      return mean;
    },
    expected: 80.33,
  },

  'runs calls made at once in their order, with the settings that they were made with': {
    threads: 5,
    async run({ pool }) {
      const grid = pool.allocate(3 * LONG).fill(300);
      const out = pool.allocate(grid.length);
      const options = { out: grid, missing: [1] };
      const calls = [pool.convertArray(grid, 'K', 'C', options), pool.summarize(grid, 'C')];
      calls.push(errorOf(() => pool.summarize(grid, 'X')));
      options.out = out;
      calls.push(pool.convertArray(grid, 'C', 'F', options), pool.convertArray(out.subarray(-1), 'F', 'F'));
      options.missing[0] = 26.85;
      calls.push(pool.compareArrays(out, 80.33, { epsilon: 0 }));
      const [first, { mean }, error, second, [last], { mismatches }] = await Promise.all(calls);
      return [first === grid, mean, error.slice(0, 10), second === out, last, mismatches];
    },
    expected: [true, 26.85, 'RangeError', true, 80.33, 0],
  },

  'takes scales and options that cannot be cloned': {
    async run({ pool }) {
      const grid = pool.allocate(2 * LONG).fill(10);
      const scale = new Proxy({ ...LEIDEN, toString: () => 'Leiden' }, {});
      const options = new (class {
        get delta() {
          return true;
        }
      })();
      const result = await pool.convertArray(grid, scale, 'F', options);
      const { mismatches } = await pool.compareArrays(result, grid, { scales: ['F', scale], delta: true });
      return [result.every((x) => x === 18), mismatches];
    },
    expected: [true, 0],
  },

  'averages values whose sum overflows': {
    async run({ pool }) {
      return (await pool.summarize(pool.allocate(LONG).fill(2 ** 1020), 'K')).mean;
    },
    expected: 2 ** 1020,
  },

  'shares an array with another pool, and with the plain functions': {
    async run({ t, pool, createPool }) {
      const other = await createPool({ threads: 5 });
      const grid = pool.allocate(8 * LONG).fill(100);
      const [front, back] = [grid.subarray(0, 4 * LONG), grid.subarray(4 * LONG)];
      await Promise.all([
        pool.convertArray(front, 'C', 'F', { out: front }),
        other.convertArray(back, 'C', 'K', { out: back }),
      ]);
      await other.close();
      t.convertArray(back, 'K', 'R', { out: back });
      return [front.every((x) => x === 212), back.every((x) => x === 671.67)];
    },
    expected: [true, true],
  },

  'rejects a call whose worker dies, with the cause, and carries on': {
    async run({ pool, workers }) {
      const grid = pool.allocate(2 * LONG).fill(300);
      workers[0].crashInNextJob();
      const [failed, next] = [pool.summarize(grid, 'K').catch((error) => error), pool.summarize(grid, 'K')];
      const { message, cause } = await failed;
      return [message === `a worker died: ${cause.message}`, /null|object/i.test(message), (await next).mean];
    },
    expected: [true, true, 300],
  },

  'finishes a call whose worker dies before it claims a slice': {
    async run({ pool, workers }) {
      const grid = pool.allocate(8 * LONG).fill(300);
      workers[0].crashBeforeNextJob();
      await pool.convertArray(grid, 'K', 'C', { out: grid, backend: 'js', digits: 2 });
      return grid.every((x) => x === 26.85);
    },
    expected: true,
  },

  'lets the event loop turn between queued calls that are not split': {
    async run({ pool }) {
      const calls = [pool.summarize(pool.allocate(LONG), 'K')];
      for (let i = 0; i < 1000; i++) calls.push(pool.convertArray([300], 'K', 'C'));
      await calls[1];
      const timer = new Promise((resolve) => setTimeout(resolve, 0, 'timer'));
      // Blocks until the timer is due, so that the result does not depend on how long the calls take.
      for (const due = Date.now() + 20; Date.now() < due; );
      return Promise.race([calls.at(-1), timer]);
    },
    expected: 'timer',
  },

  'closes when it is disposed of': {
    async run({ pool }) {
      await pool[Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]();
      return errorOf(() => pool.allocate(1));
    },
    expected: 'Error: the pool is closed',
  },

  'finishes its calls when closed, refuses more, and leaves arrays readable': {
    async run({ t, pool }) {
      const grid = pool.allocate(2 * LONG).fill(300);
      const calls = [pool.convertArray(grid, 'K', 'C', { out: grid }), pool.summarize(grid, 'C')];
      const closed = pool.close();
      const refused = [await errorOf(() => pool.summarize([1], 'C')), await errorOf(() => pool.allocate(1))];
      await Promise.all([closed, pool.close()]);
      return [(await calls[1]).mean, refused, t.summarize(grid, 'C').max];
    },
    expected: [26.85, Array(2).fill('Error: the pool is closed'), 26.85],
  },
};

/** Notes each worker that `home.Worker` starts, and its traffic. */
function watchWorkers(home) {
  const { Worker } = home;
  const workers = [];
  home.Worker = class extends Worker {
    requests = 0;
    slices = 0;
    constructor(...args) {
      super(...args);
      workers.push(this);
      if (this.on) this.on('message', (parts) => (this.slices += parts.size));
      else this.addEventListener('message', ({ data }) => (this.slices += data.size));
    }
    postMessage(request) {
      this.requests++;
      super.postMessage(request);
    }
    crashBeforeNextJob() {
      this.postMessage = () => super.postMessage(null);
    }
    /** Takes a slice in the worker's name, so that the job cannot end without it, and makes the worker throw. */
    crashInNextJob() {
      this.postMessage = (job) => {
        Atomics.add(job.counter, 0, 1);
        super.postMessage(null);
      };
    }
  };
  return [workers, () => (home.Worker = Worker)];
}

export async function runRule(name, t, createPool, lengths = LENGTHS) {
  const [workers, restore] = watchWorkers(globalThis.process?.getBuiltinModule('node:worker_threads') ?? globalThis);
  const pool = await createPool({ threads: RULES[name].threads ?? 2 });
  try {
    if (pool.reason) throw new Error(pool.reason);
    return await RULES[name].run({ t, pool, createPool, workers, lengths });
  } finally {
    restore();
    await pool.close();
  }
}

/** What a pool with any number of threads must do. */
export async function tryPool(t, createPool) {
  const pool = await createPool({ threads: 2 });
  const found = await differences(t, pool, pool.allocate, [9, LONG + 1]);
  await pool.close();
  return { threads: pool.threads, reason: pool.reason ?? null, differences: found };
}
