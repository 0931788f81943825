// From a file to its result. The whole file is converted after each change, so every warning shows before it is saved.
import { type Inspection, inspectTable, type TableReport } from 'thermocast/table';
import { choiceIn, chosenOptions, control, form, numberOf, statedFormat, tickedColumns } from './controls.js';
import { convertFile, download, outputName } from './convert.js';
import { element } from './dom.js';
import { markTicked, nameOf, setTicks, showChanges, showFirstRows, tickBoxes } from './grids.js';
import { guessDigits, guessTarget, guessTicks, holdsNumbers } from './guesses.js';
import { button } from './messages.js';
import { counts, listOf, showProblem, showStatus, showWarnings } from './outcome.js';

const picker = element<HTMLInputElement>('#file');
const progress = element<HTMLProgressElement>('progress');
const [saveButton, cancelButton, problem] = ['#save', '#cancel', '#problem'].map(element);

let file: File;
/** Undefined until the file has been read in the format that the form states. */
let table: Inspection | undefined;
/** Whether the person has changed a tick. */
let hasTicked = false;
let result: { output: Blob; report: TableReport } | undefined;
let running = new AbortController();

/** A new run stops the last, so that no stale result is shown or saved. */
async function refresh(): Promise<void> {
  running.abort();
  running = new AbortController();
  const { signal } = running;
  result = undefined;
  saveButton.ariaDisabled = form.ariaBusy = 'true';
  showWarnings([]);
  try {
    table ??= await inspect(signal);
    await convert(table, signal);
    problem.replaceChildren();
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
  const inspection = await inspectTable(file, statedFormat());
  signal.throwIfAborted();
  const [ticked, shownColumns] = [tickedColumns(), tickBoxes().length];
  if (!shownColumns) control('to').value = guessTarget(inspection);
  hasTicked &&= shownColumns === inspection.columns.length;
  form.hidden = false;
  form.classList.remove('unread');
  showFirstRows(inspection);
  if (hasTicked) setTicks(ticked);
  // Text that is not UTF-8 may be garbled, and then its cure must be in sight.
  if (inspection.format.encoding && !shownColumns) element('#format').setAttribute('open', '');
  return inspection;
}

async function convert(before: Inspection, signal: AbortSignal): Promise<void> {
  if (!hasTicked) setTicks(guessTicks(before, control('to').value));
  const ticked = tickedColumns();
  const digits = guessDigits(before, ticked, numberOf('scaleFactor'));
  showChoice(before, ticked, digits);
  if (!ticked.length) return showStatus('Tick the columns that hold temperatures.');

  showStatus('Converting…');
  result = await convertFile(
    file,
    { ...before.format, ...chosenOptions(digits) },
    {
      signal,
      onProgress(fraction) {
        if (signal.aborted) return;
        progress.value = fraction;
        progress.hidden = cancelButton.hidden = !fraction;
      },
      async onStart(start) {
        // The preview is a courtesy: a start that is too short to inspect must not stop the run.
        const after = await inspectTable(start, before.format).catch(() => before);
        if (!signal.aborted) showChanges(before, after);
      },
    },
  );
  showStatus(`Ready to save: ${counts(result.report)}.`);
  showWarnings(result.report.warnings);
}

function showChoice({ columns }: Inspection, ticked: number[], digits: number): void {
  const names = listOf(columns.filter(({ number }) => ticked.includes(number))) || 'none';
  const staying = listOf(columns.filter((column) => !ticked.includes(column.number) && holdsNumbers(column)));
  element('#ticked').textContent = hasTicked ? `Ticked: ${names}` : `Ticked as a guess, so check each column: ${names}`;
  element('#staying').textContent = staying && `These columns of numbers will stay as they are: ${staying}`;
  element('#automatic').textContent = `Automatic (${digits})`;
  element('#changes').replaceChildren();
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
  hasTicked = true;
  setTicks(numbers);
  refresh();
}

function open(chosen: File | undefined): void {
  if (!chosen) return;
  [file, table, hasTicked] = [chosen, undefined, false];
  // Then the same file can be chosen again, once it has been mended.
  picker.value = '';
  element('#file-name').textContent = file.name;
  // An option that was right for the last file may be quietly wrong for this one.
  form.reset();
  for (const details of form.querySelectorAll('details')) details.open = false;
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
  if (element('#format').contains(target as Node)) table = undefined;
  if (element('#first-rows').contains(target as Node)) hasTicked = true;
  const [from, to] = [control('from'), control('to')];
  if (target === from && from.value === to.value) to.value = from.value === 'C' ? 'F' : 'C';
  refresh();
});
element('#tick-all').addEventListener('click', () => tick(tickBoxes().map((_, i) => i + 1)));
element('#tick-none').addEventListener('click', () => tick([]));
// A button that is truly disabled would lose the keyboard's place.
saveButton.addEventListener('click', () => {
  if (!result) return;
  const name = outputName(file.name, choiceIn('to'));
  download(result.output, name);
  showStatus(`Saved as ${name}: ${counts(result.report)}.`);
});
cancelButton.addEventListener('click', () => {
  running.abort();
  element('#status').replaceChildren('Cancelled. Nothing was saved. ', button('Convert again', refresh));
  finish();
});
