import { expect, it } from 'vitest';
import { onPaper } from '../support/oracle.js';
import { inChild } from '../support/processes.js';

const job = `
  const values = t.allocate(40001).map((_, i) => (i - 9000) / 100);
  const results = t.convertArray(values, 'F', 'C', { out: t.allocate(40001) });
  let refusal;
  try { t.convertArray([1], 'C', 'F', { backend: 'wasm' }); } catch (error) { refusal = error.message; }
  return { backend: t.backend(), results: [...results], close: t.allClose(results, values, { scales: ['C', 'F'] }), refusal };`;
const results = Array.from({ length: 40001 }, (_, i) => onPaper((i - 9000) / 100, 'F', 'C'));

function expectFallback(setting, reason) {
  expect(inChild(job, setting)).toEqual({
    backend: { name: 'js', reason: expect.stringMatching(reason) },
    results,
    close: true,
    refusal: expect.stringMatching(reason),
  });
}

it('runs on WebAssembly when nothing is in the way', () => {
  expect(inChild(job)).toEqual({ backend: { name: 'wasm' }, results, close: true });
});

it('falls back under --jitless', () => {
  expectFallback({ flags: ['--jitless'] }, /no WebAssembly/);
});

it.runIf(process.platform === 'linux')('works when the address space is capped', () => {
  const capped = { addressSpaceKiB: 4_000_000 };
  // Node 20 reserves 10 GiB for each memory, and is refused. Later versions make do with less.
  const probe = 'try { return !!new WebAssembly.Memory({ initial: 8, maximum: 8 }) } catch { return false }';
  if (inChild(probe, capped)) expect(inChild(job, capped)).toEqual({ backend: { name: 'wasm' }, results, close: true });
  else expectFallback(capped, /memory/i);
});

it.runIf(process.platform === 'linux').each([
  ['thermocast', [], /Cannot allocate Wasm memory/],
  ['thermocast', ['--disable-wasm-trap-handler'], /^fetched$/],
  ['thermocast/js', [], /^fetched$/],
])('shares 16 GiB of address space with fetch as the manual says: %s %j', (entry, flags, outcome) => {
  const body = `
    process.on('unhandledRejection', () => {});
    (await import('${entry}')).convertArray(new Float64Array(1e5), 'C', 'F');
    const server = (await import('node:http')).createServer((_, response) => response.end('fetched'));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const answer = fetch('http://127.0.0.1:' + server.address().port).then((response) => response.text());
    return answer.catch((error) => error.cause.message).finally(() => server.close().closeAllConnections());`;
  expect(inChild(body, { flags, addressSpaceKiB: 2 ** 24 })).toMatch(outcome);
});

it('falls back when a memory is refused', () => {
  const before = `WebAssembly.Memory = function () { throw new RangeError('could not allocate memory'); }`;
  expectFallback({ before }, /could not allocate memory/);
});

it('falls back when compiling is refused, as in a WebView with a 4 KB limit', () => {
  const before = `WebAssembly.Module = function () { throw new RangeError('the buffer size is larger than 4KB'); }`;
  expectFallback({ before }, /larger than 4KB/);
});

it('touches neither WebAssembly nor TextDecoder on import, for one value, or for isAllocated', () => {
  const before = `const touched = [];
    for (const name of ['WebAssembly', 'TextDecoder']) Object.defineProperty(globalThis, name, { get() { touched.push(name); } })`;
  expect(
    inChild(`return [t.convert(300, 'K', 'C'), t.isAllocated(new Float64Array(1e5)), touched]`, { before }),
  ).toEqual([26.85, false, []]);
});

it('runs on WebAssembly with frozen intrinsics', () => {
  const flags = ['--frozen-intrinsics', '--no-warnings'];
  expect(inChild(job, { flags })).toEqual({ backend: { name: 'wasm' }, results, close: true });
});

it('writes to no global', () => {
  const before = `const written = [], { hasOwn } = Object;
    Object.defineProperty(Object, 'hasOwn', { get: () => hasOwn, set: () => written.push('hasOwn') });
    const names = Reflect.ownKeys(globalThis)`;
  const body = 'return [t.backend(), written, Reflect.ownKeys(globalThis).filter((name) => !names.includes(name))]';
  expect(inChild(body, { before })).toEqual([{ name: 'wasm' }, [], []]);
});
