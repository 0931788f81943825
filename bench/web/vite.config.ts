import { defineConfig } from 'vite';
import { ISOLATION } from '../../scripts/browsers/tab.js';

export default defineConfig({
  base: './',
  build: { outDir: '../../build/web', emptyOutDir: true },
  worker: { format: 'es' },
  preview: { headers: ISOLATION },
});
