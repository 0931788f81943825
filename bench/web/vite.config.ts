import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  build: { outDir: '../../build/web', emptyOutDir: true, chunkSizeWarningLimit: 700 },
  worker: { format: 'es' },
  // An isolated page gets a finer clock.
  preview: { headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' } },
});
