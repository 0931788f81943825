// Each column's least and greatest converted cell. The kernel only repeats cells that JS has converted before, so its
// cells can never be a new least or greatest, and need not be counted here.
import type { Scale } from '../../scales/table.js';
import { numberText } from '../cells/number-text.js';
import type { Converted } from '../cells/outcome.js';
import type { ColumnRange } from '../table-report.js';

export interface LocatedCell {
  readonly cell: Converted;
  readonly from: Scale;
  readonly line: number;
}

export class ColumnTally {
  /** The command's summary shows this one, so that a person can check that the right column was read. */
  readonly first: LocatedCell;
  least: LocatedCell;
  greatest: LocatedCell;
  private decimals: number;

  constructor(cell: Converted, from: Scale, line: number) {
    this.first = this.least = this.greatest = { cell, from, line };
    this.decimals = cell.decimals;
  }

  add(cell: Converted, from: Scale, line: number): void {
    if (cell.value < this.least.cell.value) this.least = { cell, from, line };
    if (cell.value > this.greatest.cell.value) this.greatest = { cell, from, line };
    if (cell.decimals > this.decimals) this.decimals = cell.decimals;
  }

  toRange(column: number, digits: number | undefined): ColumnRange {
    const [least, greatest] = [this.least, this.greatest].map(({ cell, line }) => ({
      stored: cell.stored,
      result: Number(numberText(cell.value, digits)),
      line,
    }));
    return { column, decimals: this.decimals, least, greatest };
  }
}
