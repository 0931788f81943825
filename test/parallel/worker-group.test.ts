// A group whose workers are scripted, so that each fault comes at a known moment.
import { setImmediate } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { SLICE, workOnce } from '../../src/parallel/job.js';
import { Memories } from '../../src/parallel/memories.js';
import { SPLIT_FROM, WorkerGroup } from '../../src/parallel/worker-group.js';

const shared = () => new Float64Array(new SharedArrayBuffer(8 * SPLIT_FROM)).fill(300);
const converted = (grid) => grid.reduce((count, x) => count + (x === 26.85), 0);

/** Converts `grid` in place. There is a worker for each script, which gets a way to do a slice and a way to die. */
function convertWith(grid, ...scripts) {
  const spawn = (onAnswer, onDeath) => {
    const script = scripts.shift();
    if (script instanceof Error) throw script;
    let threadIndex: number;
    const post = (request) => {
      threadIndex ??= request.threadIndex;
      if ('threadIndex' in request) return onAnswer(new Map());
      const doSlice = () => workOnce({ ...request, arrays: [grid, grid] }, threadIndex, new Map());
      script({ doSlice, die: (why) => onDeath(new Error(why)) });
    };
    return { post, hold() {}, stop() {} };
  };
  const group = new WorkerGroup({ cores: 2, spawn, nextTask: setImmediate }, new Memories(scripts.length + 1));
  // By this clock each slice takes a second, so the caller yields after each one, and hears of a death at once.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
  return group.run('convertArray', [grid, grid], ['K', 'C', { backend: 'js', digits: 2 }]);
}

const diesIdle = ({ die }) => die('idle');
const losesSlice = ({ doSlice, die }) => doSlice() && die('at work');

it('does without workers that cannot start, or that die with no slice', async () => {
  const grid = shared();
  await convertWith(grid, new Error('no thread'), diesIdle, () => {});
  expect(converted(grid)).toBe(grid.length);
});

it('lets the event loop turn during a long job', async () => {
  const grid = shared();
  const job = convertWith(grid, () => {});
  await setImmediate();
  const doneByThen = converted(grid);
  await job;
  expect(doneByThen).toBeLessThan(grid.length / 2);
  expect(converted(grid)).toBe(grid.length);
});

it('gives up at once when a slice is lost, and names the death that lost it', async () => {
  const grid = shared();
  await expect(convertWith(grid, diesIdle, losesSlice)).rejects.toThrow('a worker died: at work');
  expect(converted(grid)).toBeGreaterThanOrEqual(SLICE);
  expect(converted(grid)).toBeLessThan(grid.length / 2);
});
