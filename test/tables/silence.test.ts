// Nothing in a chosen column is passed over in silence.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TableError } from '../../src/tables/errors.js';
import { runs } from '../support/sweeps.js';
import { C_TO_F, convertsAndSays, refuses, SECOND, T } from './fixtures.js';
import { runOn } from './in-process.js';

describe('text in the first row stops the run, as it does lower down', () => {
  refuses([
    ...['Bern,T=20.5', 'Bern,no temp', 'Bern,rain', 'Bern,site', 'Bern,T=20.5 °C', ',broken'].flatMap((row) =>
      ['t_c', '2'].map((name) => [row, `site,t_c\n${row}\nBasel,20\nChur,22\n`, `-c ${name} --to F`, /^line 2\b/]),
    ),
    ['where half of the other cells are numbers', 'site,t,a,b\n,temp,5,x\nBasel,20,1,2\nChur,22,1,2\n', T, /^line 2\b/],
    ['after a chosen gap', 't,u,site\n,broken,x\n20,5,a\n5,7,b\n9,7,b\n', `-c 1-2 ${C_TO_F}`, /^line 2\b/],
  ]);
});

describe('a row under the header', () => {
  const rows = '2031-01-01,{20>68}\n2031-01-02,{5>41}\n';
  convertsAndSays([
    ['with no date and an unknown word is quoted', `day,t\n,broken\n${rows}`, T, 'its "broken" is not converted'],
    ["with a logger's word is a heading", `day,t\n,Smp\n${rows}`],
    [
      'of units may end early',
      'when,Air,Hum,Kind\nyyyy-MM-dd hh:mm:ss a,°{F>C},%\n2024-01-01 10:00:00,{68>20},40,"fine, dry"\n',
      '-c Air --from F --to C',
    ],
  ]);
});

const PIECES = [
  'no',
  'temp',
  'T',
  'rain',
  'broken',
  'Mean',
  'day',
  'site',
  'of',
  '=',
  ':',
  '20.5',
  '°C',
  'F',
  '[s]',
  '*',
  '-',
];
const texts = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 6 }),
  fc.string({ maxLength: 8 }),
  fc
    .tuple(fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }), fc.constantFrom('', ' ', '_'))
    .map(([all, by]) => all.join(by)),
);
const OTHERS = {
  day: (i) => `2031-01-${10 + i}`,
  n: (i) => String(i + 1),
  site: (i) => ['Oslo', 'Rome', 'Bern'][i % 3],
  rh: (i) => String([50, 72, 61, 48, 90][i % 5]),
};
const tables = fc.record({
  text: texts,
  others: fc.shuffledSubarray(Object.keys(OTHERS), { minLength: 1 }),
  position: fc.nat(4),
  at: fc.constantFrom(0, 0, 2, 4),
  isRestEmpty: fc.boolean(),
  delimiter: fc.constantFrom(',', ';', '\t', '|', ' ', 'aligned'),
  hasUnits: fc.boolean(),
  byName: fc.boolean(),
});

const COMMENT_OR_RULER = /^\s*"?[#%*]|^[-=_+:\s",;|]*$/;
/** What a logger did to its samples is a label, right under the names. */
const STATISTIC = /^mean$/i;

it('converts, counts, rewrites or quotes any text in any cell of a chosen column', () => {
  const property = fc.property(tables, ({ text, others, position, at, isRestEmpty, delimiter, hasUnits, byName }) => {
    const isSpaced = delimiter === ' ' || delimiter === 'aligned';
    const cell = /[\s",;|]/.test(text) || !text ? `"${text.replaceAll('"', isSpaced ? "'" : '""')}"` : text;
    const names = others.toSpliced(position, 0, 't_c');
    const data = [0, 1, 2, 3, 4].map((i) => names.map((name) => OTHERS[name]?.(i) ?? '20'));
    data[at] = names.map((name, i) => (name === 't_c' ? cell : isRestEmpty && !isSpaced ? '' : data[at][i]));
    const top = hasUnits ? [names, names.map((name) => (name === 't_c' ? 'degC' : 'none'))] : [names];
    const join = (cells) =>
      delimiter === 'aligned' ? cells.map((each) => each.padStart(24)).join('') : cells.join(delimiter);
    const lines = [...top, ...data].map(join);
    const index = top.length + at;
    // Between spaces, a last line such as "Bern = x" is a footer.
    const isFooter = isSpaced && at === 4 && String(others) === 'site' && /[=: ]/.test(text);
    fc.pre(!COMMENT_OR_RULER.test(lines[index]) && !isFooter && !(at === 0 && STATISTIC.test(text)));

    const args = ['-c', byName ? 't_c' : String(names.indexOf('t_c') + 1), '--from', 'C', '--to', 'Re'];
    const { output, totals, warnings, error } = runOn('js', Buffer.from(`${lines.join('\n')}\n`), args);
    if (error) {
      expect(error).toBeInstanceOf(TableError);
      return;
    }
    const isCounted = totals.converted + totals.missing === data.length;
    const isRewritten = String(output).split('\n')[index] !== lines[index];
    const isQuoted = warnings.some((warning) => warning.includes(JSON.stringify(text.trim()).slice(1, -1)));
    expect(isCounted || isRewritten || isQuoted, lines.join('\n')).toBe(true);
  });
  fc.assert(property, { numRuns: runs(3000) });
});

convertsAndSays([["Home Assistant's gaps", 'n,t\n1,unavailable\n2,{20>68}\n3,unknown\n', SECOND]]);
