// The library's messages name options as a program writes them. Here each becomes a button for its control.
import { chooseDifferences } from './chosen.js';
import { choiceIn, control, goTo, tickedColumns, typed } from './controls.js';
import { button } from './dom.js';

const QUOTED = /"(?:[^"\\]|\\.)*"/.source;
const VALUE = `${QUOTED}|\\[(?:${QUOTED}|[^"\\]])*\\]|\\{(?:${QUOTED}|[^"}])*\\}|true|-?\\d+(?:\\.\\d+)?`;
const NAME = 'deltaColumns|missing|onInvalid|scaleFactor|unitColumn|keepHeader|delimiter|encoding|headerLine|skipLines';
/** These are ordinary words too, so they count only before a value, or after a word that leads to an option. */
const WORD = 'from|digits|where|delta|decimal|columns';
const LEAD = '^|[Pp]ass |Check |Leave |matches ';
/** One button serves for all columns and for some. */
const OR_SOME = '; if only some columns are, deltaColumns';
/** Quotes come first, so that the file's own text is passed over. */
const PART = new RegExp(
  `${QUOTED}|${OR_SOME}|\\b[Pp]ass\\b(?: it to)?|\\b(${NAME}|(?<=${LEAD})(?:${WORD})|(?:${WORD})(?=: ))\\b(?:: (${VALUE}))?`,
  'g',
);
const PLAINER = new Map([
  [OR_SOME, ''],
  ['pass', 'use'],
  ['Pass', 'Use'],
  ['pass it to', 'add it to'],
]);
const WORKBOOK = /^the input is (a zip archive or )?a workbook/;
const FOR_WORKBOOK =
  'this page reads CSV files, not workbooks or zip archives. In Excel, choose File, Save As, and the type “CSV UTF-8”. Then choose that file here.';

export function explained(message: string): (Node | string)[] {
  if (WORKBOOK.test(message)) return [FOR_WORKBOOK];
  const parts: (Node | string)[] = [];
  let at = 0;
  for (const { 0: text, 1: option, 2: json, index } of message.matchAll(PART)) {
    const part = option ? buttonFor(option, json && JSON.parse(json), message) : (PLAINER.get(text) ?? text);
    parts.push(message.slice(at, index), part);
    at = index + text.length;
  }
  return [...parts, message.slice(at)];
}

function columnsIn(message: string): number[] {
  const ownWords = message.replace(new RegExp(QUOTED, 'g'), '');
  return Array.from(ownWords.matchAll(/column (\d+)/g), ([, number]) => Number(number));
}

/** The columns that 2 or "4-9" stands for. */
function numbersIn(range: number | string): number[] {
  const [first, last = first] = String(range).split('-').map(Number);
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

function buttonFor(option: string, value: unknown, message: string): Node | string {
  if (option === 'delta' || option === 'deltaColumns') {
    const columns = Array.isArray(value) ? value.flatMap(numbersIn) : columnsIn(message);
    return button('Differences', () => chooseDifferences(columns, tickedColumns()));
  }
  if (option === 'columns') return value ? `a tick on column ${typed(value)}` : 'a ticked column';
  const target = control(option);
  const label = target.closest('label')?.querySelector('span')?.textContent ?? option;
  // A scale is quoted as the cause of a problem, not as its cure.
  if (option === 'from') return button(value ? `${label}: ${choiceIn('from')}` : label, () => goTo(target));
  const choices = target instanceof HTMLSelectElement ? [...target.options] : [];
  const choice = choices.find((each) => each.value === value)?.text;
  const text = value === undefined || value === true ? label : `${label}: ${choice ?? typed(value)}`;
  return button(text, () => goTo(target, value));
}
