// A table cut down to a few rows or columns, where detection has least to go by. Its right output is cut likewise.

const ROWS = [1, 2, 3, 6];
const LINE_START = /(?<=\n|\r(?!\n))/;

/** `plan` is of the run that gave `output`. Each cut has a name, an input and an output. */
export function cutsOf({ input, output, args, plan }) {
  const encoding = plan.codec.name === 'utf-16le' ? 'utf16le' : 'latin1';
  const sides = [input, output].map((bytes) => bytes.toString(encoding).split(LINE_START));
  const top = sides[0].findIndex((line, i) => i >= plan.line - 1 && line.trim());
  return ROWS.flatMap((rows) =>
    Object.entries(columnCuts(plan, args)).map(([columns, cut]) => {
      const [input, output] = sides.map((lines) =>
        lines
          .slice(0, top + rows)
          .map(cut)
          .join(''),
      );
      const name = `${rows} rows, ${columns}`;
      return { name, args, input: Buffer.from(input, encoding), output: Buffer.from(output, encoding) };
    }),
  );
}

/** The ways to cut a line under which the same arguments choose the same cells. */
function columnCuts({ dialect: { delimiter }, shape, columns, conditions }, args) {
  const cuts = { 'all columns': (line) => line };
  if (['', ' '].includes(delimiter)) return cuts;

  const cell = new RegExp(`(?<=^|[${delimiter}])(?: *"(?:[^"]|"")*")?[^${delimiter}]*`, 'g');
  const keeping = (isKept) => (line) =>
    line.replace(/^[^\r\n]+/, (text) => {
      const cells = text.match(cell);
      // A title is not in the columns.
      return cells.length < shape.width ? text : cells.filter((_, i) => isKept(i)).join(delimiter);
    });
  const needed = [...columns, ...conditions].flatMap(({ index, unit = index }) => [index, unit]);
  const last = Math.max(...needed);
  if (last < shape.width - 1) cuts['the first columns'] = keeping((i) => i <= last);
  const choosesByNumber = args.some((arg, i) => /^(-c|--where|--unit-column)$/.test(args[i - 1]) && /^\d/.test(arg));
  if (!choosesByNumber && new Set([0, ...needed]).size <= last)
    cuts['the chosen columns'] = keeping((i) => i === 0 || needed.includes(i));
  return cuts;
}
