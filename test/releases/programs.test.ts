// Seeded programs give the results of the latest release, which was held to the one before, apart from the deliberate differences.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LATEST, releaseFolder } from '../../scripts/releases.js';
import { ROOT } from '../support/processes.js';
import { REDUCED_INTL } from '../support/reduced-intl.js';
import { call, many } from './choices.js';
import { DELIBERATE } from './deliberate.js';
import { NUMBER_PROGRAMS, POOLED } from './number-programs.js';
import { load, outcome, returned, threw } from './run.js';
import { TEXT_PROGRAMS } from './text-programs.js';

const PROGRAMS = [...new Set([...TEXT_PROGRAMS, ...NUMBER_PROGRAMS])];
const TEXT = new Set(TEXT_PROGRAMS);
const POOL_PROGRAMS = Object.entries(POOLED).flatMap(([name, args]) => many(100, () => call(`t.${name}`, ...args())));

function outcomes(programs, folder, globals) {
  const t = load(folder, globals);
  return new Map(programs.map((program) => [program, outcome(program, t)]));
}

async function poolOutcomes(folder) {
  const { createPool } = createRequire(import.meta.url)(join(folder, 'dist/parallel.cjs'));
  const pool = await createPool({ threads: 2 });
  const t = { ...load(folder), ...pool };
  const results = new Map();
  for (const program of POOL_PROGRAMS) {
    results.set(program, await (async () => new Function('t', `return ${program}`)(t))().then(returned, threw));
  }
  await pool.close();
  return results;
}

const ours = outcomes(PROGRAMS, ROOT);

describe(`against ${LATEST}`, () => {
  const folder = releaseFolder();
  const theirs = outcomes(PROGRAMS, folder);

  function agrees({ program, before, now }) {
    if (!before.error) return before.value === now.value;
    // Apps show the parser's messages to their users.
    return before.error === now.error && (!TEXT.has(program) || before.message === now.message);
  }

  function expectNoBreaks(expected, actual) {
    const cases = [...expected].map(([program, before]) => ({ program, before, now: actual.get(program) }));
    const breaks = cases.filter((each) => !agrees(each) && !DELIBERATE.some(({ covers }) => covers(each)));
    expect(breaks.slice(0, 5), `${breaks.length} programs differ`).toEqual([]);
  }

  const worked = PROGRAMS.filter((program) => !theirs.get(program).error);

  it('has a working program for every public name', () => {
    const members = (object) => Object.getOwnPropertyNames(object ?? {});
    const names = Object.entries(load(folder)).flatMap(([name, value]) => [
      `t.${name}`,
      ...members(value)
        .filter((member) => typeof value[member] === 'function')
        .map((member) => `t.${name}.${member}(`),
      ...members(value.prototype).map((member) => `).${member}`),
    ]);
    const unused = names.filter((name) => !worked.some((program) => program.includes(name)));
    expect(unused.filter((name) => name !== ').constructor')).toEqual([]);
  });

  it('gives the same results, and refuses the same bad arguments', () => {
    expectNoBreaks(theirs, ours);
  });

  it.each(Object.keys(REDUCED_INTL))('keeps what was right on %s', (name) => {
    const globals = { Intl: REDUCED_INTL[name] };
    const tried = worked.filter((program, index) => (!TEXT.has(program) ? index % 10 === 0 : index % 3 === 0));
    const right = [...outcomes(tried, folder, globals)].filter(
      ([program, { value }]) => value === theirs.get(program).value,
    );
    expect(right.length).toBeGreaterThan(1000);
    expectNoBreaks(
      right,
      outcomes(
        right.map(([program]) => program),
        ROOT,
        globals,
      ),
    );
  });

  it('gives the same results from a pool', async () => {
    expectNoBreaks(await poolOutcomes(folder), await poolOutcomes(ROOT));
  });

  it.each(DELIBERATE)('does differ where the list says so: $example', ({ example: program, covers }) => {
    const difference = { program, before: outcome(program, load(folder)), now: outcome(program, load(ROOT)) };
    expect(difference.now).not.toEqual(difference.before);
    expect(covers(difference)).toBe(true);
  });
});
