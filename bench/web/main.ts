import { backend } from 'thermocast';
import { element } from './dom.js';
import { showScales } from './scales.js';
import { runBenchmark } from './speed.js';

const live = backend();
element('#backend').textContent =
  live.name === 'wasm'
    ? 'Backend in this browser: WebAssembly SIMD'
    : `Backend in this browser: JavaScript (${live.reason})`;

element('#run').addEventListener('click', runBenchmark);
element('#text').addEventListener('input', showScales);
showScales();
