// Every combination of a few headings and first cells. The tables in generated-layouts.ts vary the layout and keep to
// plain names, so they cannot show a change in how a name or a first row is read.
import { sides } from '../tables/fixtures.js';

const product = (...lists) => lists.reduce((all, list) => all.flatMap((row) => list.map((x) => [...row, x])), [[]]);

function caseOf(fixture, args) {
  const [input, output] = sides(fixture);
  return { input, output, args: args.split(' ') };
}

const PARTS = ['', 'Jacket '];
const ABBREVIATIONS = ['C/W', 'F/W', 'C/H', 'F/A', 'A/C', 'K/O', 'c/w', 'F/H', 'C/M', 'H/E', 'R/A', 'S.W.', 'C.W.'];
const UNITS = [' (°{C>F})', ' [deg{C>F}]', ' °{C>F}', ' ({C>F})'];

const headings = product(PARTS, ABBREVIATIONS, [' Temp', ' inlet', ''], UNITS, ['', ' --from C']).map(
  ([part, abbreviation, word, unit, from]) =>
    caseOf(`day,${part}${abbreviation}${word}${unit}\n1,{20>68}\n2,{25>77}\n`, `-c 2 --to F${from}`),
);

const KEYS = [
  ['kitchen', 'hall', 'loft'],
  ['1', '2', '3'],
  ['08:00', '09:00', '10:00'],
];
const FIRST_CELLS = ['{20>68} (°{C>F})', '{20>68}({C>F})', '{20>68} [°{C>F}]', '{20>68}°{C>F}', '{20.5>68.9} (°{C>F})'];

/** With no header, and no option that says so. */
const firstCells = product(KEYS, FIRST_CELLS, [',', ';', '\t']).map(([keys, first, delimiter]) => {
  const rows = [first, '{25>77}', '{30>86}'].map((cell, i) => `${keys[i]}${delimiter}${cell}\n`);
  return caseOf(rows.join(''), '-c 2 --from C --to F');
});

export const SMALL_TABLES = [...headings, ...firstCells];
