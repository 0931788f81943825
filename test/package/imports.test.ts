import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

const ORDER = ['scales', 'kernel', 'arrays', 'text', 'values', 'benchmark', 'datasets', 'parallel', 'tables', 'cli'];

it.each(ORDER)('src/%s imports from no later folder', (folder) => {
  const later = ORDER.slice(ORDER.indexOf(folder) + 1).map((name) => join('src', name, '/'));
  const files = readdirSync(`src/${folder}`, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const imports = files.flatMap((name) => {
    const path = join('src', folder, name);
    return [...readFileSync(path, 'utf8').matchAll(/from '(\..*?)'/g)].map(([, target]) => join(path, '..', target));
  });
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter((target) => later.some((name) => target.startsWith(name)))).toEqual([]);
});
