// From a file to its result. The whole file is converted after each change, so every warning shows before it is saved.
import { type Inspection, inspectTable } from 'thermocast/table';
import { forgetChoices, showChosen, showRanges } from './chosen.js';
import { choiceIn, control, form, markers, statedFormat, tickedColumns } from './controls.js';
import { download, outputName, type Result, SLICE_BYTES } from './convert.js';
import { button, element } from './dom.js';
import { markTicked, nameOf, setTicks, showChanges, showFirstRows, tickBoxes } from './grids.js';
import { guessTarget, guessTicks, holdsNumbers } from './guesses.js';
import { counts, listOf, showProblem, showStatus, showWarnings } from './outcome.js';
import { convertAsChosen } from './work.js';

/** A second press this soon is a slip. */
const DOUBLE_PRESS_MS = 2000;

const picker = element<HTMLInputElement>('#file');
const progress = element<HTMLProgressElement>('progress');
const [saveButton, cancelButton, problem] = ['#save', '#cancel', '#problem'].map(element);

let file: File;
/** Undefined until the file has been read in the format that the form states. */
let table: Inspection | undefined;
/** The ticks that the person has made, by the number of columns, which differs as the file is read in other ways. */
const ownTicks = new Map<number, number[]>();
let result: (Result & { savedAt?: number }) | undefined;
let running = new AbortController();

/** A new run stops the last, so that no stale result is shown or saved. */
async function refresh(): Promise<void> {
  running.abort();
  running = new AbortController();
  const { signal } = running;
  result = undefined;
  saveButton.ariaDisabled = form.ariaBusy = 'true';
  // A button in a message is about to go.
  if (document.activeElement?.closest('#problem, #warnings, #status, #chosen p'))
    saveButton.focus({ preventScroll: true });
  problem.replaceChildren();
  showWarnings([]);
  element('#markers').textContent = markers().length
    ? `Read as: ${markers()
        .map((marker) => `“${marker}”`)
        .join(' and ')}`
    : '';
  try {
    table ??= await inspect(signal);
    await convert(table, signal);
  } catch (error) {
    if (signal.aborted) return;
    showProblem(error, table ? untickingCures(table) : []);
  }
  // Of a file that cannot be read, only the format can be changed, and only if that might help.
  const formatMayHelp =
    !!problem.querySelector('button') || Object.values(statedFormat()).some((each) => each !== undefined);
  form.hidden = !table && !formatMayHelp;
  form.classList.toggle('unread', !table);
  finish();
}

function finish(): void {
  if (document.activeElement === cancelButton) saveButton.focus();
  progress.hidden = cancelButton.hidden = true;
  saveButton.ariaDisabled = String(!result);
  form.ariaBusy = 'false';
}

async function inspect(signal: AbortSignal): Promise<Inspection> {
  if (!file.size) throw new Error('the file is empty. Choose another.');
  const inspection = await inspectTable(file, statedFormat());
  signal.throwIfAborted();
  const isFirstReading = !tickBoxes().length;
  if (isFirstReading) control('to').value = guessTarget(inspection);
  form.hidden = false;
  form.classList.remove('unread');
  showFirstRows(inspection);
  setTicks(ownTicks.get(inspection.columns.length) ?? []);
  // Text that is not UTF-8 may be garbled, and then its cure must be in sight.
  if (inspection.format.encoding && isFirstReading) element('#format').setAttribute('open', '');
  return inspection;
}

async function convert(before: Inspection, signal: AbortSignal): Promise<void> {
  if (!ownTicks.has(before.columns.length)) setTicks(guessTicks(before, control('to').value));
  const ticked = tickedColumns();
  showChoice(before, ticked);
  if (!ticked.length) return showStatus('Tick the columns that hold temperatures.');

  showStatus('Converting…');
  const converted = await convertAsChosen(file, before, ticked, { signal, onProgress });
  // The preview is a courtesy, which must not stop the run.
  const after = await inspectTable(converted.output, before.format).catch(() => before);
  signal.throwIfAborted();
  result = converted;
  showChanges(before, after);
  showRanges(result.report.ranges ?? [], after.format.decimal);
  showStatus(`Ready to save: ${counts(result.report)}.`);
  const isSameScale = control('from').value === control('to').value;
  const ownWarnings = isSameScale ? [`From and To are both ${choiceIn('to')}, so the scale does not change.`] : [];
  showWarnings([...ownWarnings, ...result.report.warnings]);
}

function onProgress(fraction: number): void {
  progress.value = fraction;
  progress.hidden = cancelButton.hidden = file.size <= SLICE_BYTES;
}

function showChoice({ columns }: Inspection, ticked: number[]): void {
  const chosen = columns.filter(({ number }) => ticked.includes(number));
  const names = listOf(chosen) || 'none';
  const staying = listOf(columns.filter((column) => !ticked.includes(column.number) && holdsNumbers(column)));
  element('#ticked').textContent = ownTicks.has(columns.length)
    ? `Ticked: ${names}`
    : `Ticked as a guess, so check each column: ${names}`;
  element('#staying').textContent = staying && `These columns of numbers will stay as they are: ${staying}`;
  element('#changes').replaceChildren();
  showChosen(chosen);
  markTicked(ticked);
}

/** A ticked column that names another scale than the chosen one is more likely right than its header wrong. */
function untickingCures({ columns }: Inspection): (Node | string)[] {
  const [from, ticked] = [control('from').value, tickedColumns()];
  const others = columns.filter(({ number, scale }) => ticked.includes(number) && from && scale && scale !== from);
  if (!others.length) return [];
  const rest = ticked.filter((number) => !others.some((column) => column.number === number));
  const label = `Untick ${others.length > 1 ? `the ${others.length} columns` : nameOf(others[0])}`;
  return [button(label, () => tick(rest)), ' to leave what is on another scale. Otherwise, '];
}

function tick(numbers: number[]): void {
  ownTicks.set(tickBoxes().length, numbers);
  setTicks(numbers);
  refresh();
}

function open(chosen: File | undefined): void {
  if (!chosen) return;
  [file, table] = [chosen, undefined];
  ownTicks.clear();
  forgetChoices();
  // Then the same file can be chosen again, once it has been mended.
  picker.value = '';
  element('#file-name').textContent = file.name;
  // An option that was right for the last file may be quietly wrong for this one.
  form.reset();
  for (const details of form.querySelectorAll('details')) details.open = details.id === 'choices';
  for (const grid of form.querySelectorAll('table')) grid.replaceChildren();
  refresh();
}

picker.addEventListener('change', () => open(picker.files?.[0]));
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  open(event.dataTransfer?.files[0]);
});
form.addEventListener('input', ({ target }) => {
  if (element('#format').contains(target as Node) || target === control('decimal')) table = undefined;
  if (element('#first-rows').contains(target as Node)) ownTicks.set(tickBoxes().length, tickedColumns());
  refresh();
});
element('#tick-all').addEventListener('click', () => tick(tickBoxes().map((_, i) => i + 1)));
element('#tick-none').addEventListener('click', () => tick([]));
// A button that is truly disabled would lose the keyboard's place.
saveButton.addEventListener('click', () => {
  if (!result || performance.now() - (result.savedAt ?? -Infinity) < DOUBLE_PRESS_MS) return;
  result.savedAt = performance.now();
  const name = outputName(file.name, choiceIn('to'));
  download(result.output, name);
  showStatus(`Saved as ${name}: ${counts(result.report)}.`);
});
cancelButton.addEventListener('click', () => {
  running.abort();
  element('#status').replaceChildren('Cancelled. Nothing was saved. ', button('Convert again', refresh));
  finish();
});
