export function element<T extends HTMLElement = HTMLElement>(selector: string): T {
  return document.querySelector(selector) as T;
}

/** A table row that starts with a heading. Every cell is set as text, never as markup. */
export function row(cells: string[], scope: 'row' | 'col' = 'row'): HTMLTableRowElement {
  const tr = document.createElement('tr');
  for (const [i, textContent] of cells.entries()) {
    const heading = i === 0 || scope === 'col';
    tr.append(Object.assign(document.createElement(heading ? 'th' : 'td'), { textContent }, heading && { scope }));
  }
  return tr;
}
