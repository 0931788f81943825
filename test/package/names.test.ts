// Whatever is listed here has to keep working in every later release.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as thermocast from '../../src/index.js';

it('exports these names and no others', async () => {
  const types = [...readFileSync('src/index.ts', 'utf8').matchAll(/export type \{(.*?)\}|\btype (\w+)/gs)];
  const members = (object) =>
    Object.getOwnPropertyNames(object).filter((name) => !['constructor', 'name', 'prototype'].includes(name));
  const names = Object.entries(thermocast).flatMap(([name, value]) => [
    name,
    ...members(value)
      .filter((member) => member !== 'length')
      .map((member) => `${name}.${member}`),
    ...members(value.prototype ?? {}).map((member) => `${name}#${member}`),
  ]);
  const typeNames = types.flatMap(([, list, one]) => (list ?? one).match(/\w+/g)).map((name) => `type ${name}`);
  await expect(`${[...names.sort(), ...typeNames.sort()].join('\n')}\n`).toMatchFileSnapshot('public-names.txt');
});
