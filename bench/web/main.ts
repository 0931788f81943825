import { backend } from 'thermocast';
import { element } from './dom.js';
import { showPublished } from './results.js';
import { showScales } from './scales.js';
import { runOrStop } from './speed.js';

const live = backend();
element('#backend').textContent =
  live.name === 'wasm'
    ? 'In this browser, thermocast runs on WebAssembly SIMD.'
    : `In this browser, thermocast runs in plain JavaScript (${live.reason}).`;

showPublished();
element('#run').addEventListener('click', runOrStop);
element('#text').addEventListener('input', showScales);
showScales();
