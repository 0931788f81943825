import { backend } from 'thermocast';
import { element } from './dom.js';
import { showScales } from './scales.js';
import { runOrStop } from './speed.js';

const live = backend();
element('#backend').textContent =
  live.name === 'wasm'
    ? 'Backend in this browser: WebAssembly SIMD'
    : `Backend in this browser: JavaScript (${live.reason})`;

element<HTMLAnchorElement>('#readme').href = new URL('../../README.md', import.meta.url).href;
element('#run').addEventListener('click', runOrStop);
element('#text').addEventListener('input', showScales);
showScales();
