export function element<T extends HTMLElement = HTMLElement>(selector: string): T {
  return document.querySelector(selector) as T;
}

/** Fills a table and shows it. Each row starts with a heading. Every cell is set as text, never as markup. */
export function fillTable(selector: string, headings: string[], rows: string[][]): HTMLTableSectionElement {
  const table = element<HTMLTableElement>(selector);
  const body = table.tBodies[0] ?? table.createTBody();
  table.createTHead().replaceChildren(rowOf(headings.map((text) => cellOf('th', text, { scope: 'col' }))));
  // On a phone the headings are hidden, and each cell shows its own.
  const cellsOf = ([label, ...texts]: string[]): HTMLElement[] => [
    cellOf('th', label, { scope: 'row' }),
    ...texts.map((text, i) => cellOf('td', text, { 'data-heading': headings[i + 1] })),
  ];
  body.replaceChildren(...rows.map((texts) => rowOf(cellsOf(texts))));
  table.hidden = !rows.length;
  table.classList.remove('old');
  return body;
}

function rowOf(cells: HTMLElement[]): HTMLTableRowElement {
  const row = document.createElement('tr');
  row.append(...cells);
  return row;
}

function cellOf(tag: 'th' | 'td', text: string, attributes: Record<string, string>): HTMLElement {
  const cell = Object.assign(document.createElement(tag), { textContent: text });
  for (const [name, value] of Object.entries(attributes)) cell.setAttribute(name, value);
  return cell;
}
