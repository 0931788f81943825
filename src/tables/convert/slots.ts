// The cells of a row that may change: values and their units. All are read first, and written only once the row is
// known to be data.
import { BUILT_IN, type ScaleSymbol } from '../../scales/table.js';
import { parseScale } from '../../text/spellings.js';
import type { Codes } from '../bytes/encoding.js';
import { readNumber } from '../cells/classify.js';
import { renamed, scaleOfUnit } from '../cells/labels.js';
import { mentionsIn } from '../cells/mentions.js';
import { CellRule, GAP, type Outcome } from '../cells/outcome.js';
import { type Dialect, newPlace } from '../dialects/dialect.js';
import type { Writer } from '../dialects/writer.js';
import { CONVERTED, EMPTY, MISSING, OTHER_UNIT, PASSED } from '../kernel/memory.js';
import type { Watched } from '../kernel/view.js';
import type { ColumnPlan, TablePlan } from '../table-plan.js';
import { Lookup } from './lookup.js';
import type { Report } from './report.js';
import { mayBeProse } from './signs.js';

export interface Slot extends Watched {
  /** Reads the cell of the current record. Returns true if it is so unusual that the row may not be data. */
  read(codes: Codes): boolean;
  write(codes: Codes, writer: Writer, report: Report): void;
  /** Whether the cell that was read last is a number that will be converted. */
  isConvertible?(): boolean;
}

interface Unit {
  /** The row's scale. Undefined if the row is left as it is: in another unit, or on the new scale already. */
  readonly scale: ScaleSymbol | undefined;
  readonly newText: string | undefined;
  /**
   * 'odd' if the cell is empty or has a header's name. 'number' if it is a number, as when the columns have shifted.
   */
  readonly doubt?: 'odd' | 'number' | undefined;
}

/** The cell that names a row's scale. It must be read before the values that are on that scale. */
class UnitSlot implements Slot {
  current: Unit = { scale: undefined, newText: undefined };
  /**
   * Set when a value under this unit is invalid and is kept. The unit must then stay, and so must the row's other
   * values under it.
   */
  pinned = false;
  private readonly lookup: Lookup<Unit>;

  constructor(
    readonly index: number,
    { from, to, scaleFactor }: ColumnPlan,
    plan: TablePlan,
    dialect: Dialect,
  ) {
    this.lookup = new Lookup(dialect, index, (text): Unit => {
      if (!text) return { scale: from, newText: undefined, doubt: 'odd' };
      const scale = scaleOfUnit(text, from, scaleFactor);
      if (!scale || (scale === to && scaleFactor === 1))
        return {
          scale: undefined,
          newText: undefined,
          doubt: plan.shape.names.has(text) ? 'odd' : text === '1' || !readNumber(text) ? undefined : 'number',
        };
      return { scale, newText: renamed(text, mentionsIn(text), parseScale(to)) };
    });
  }

  read(codes: Codes): boolean {
    this.current = this.lookup.read(codes);
    this.pinned = false;
    return this.current.doubt === 'odd';
  }

  write(_: Codes, writer: Writer, report: Report): void {
    const { scale, newText, doubt } = this.current;
    if (newText && !this.pinned) writer.text(this.lookup.place, newText);
    if (scale) return;
    if (doubt === 'number')
      report.warn('unit', ' has a number for its unit, and is left as it is. Are its columns shifted?');
    report.rowsLeft.otherUnits++;
    report.leftBehind();
  }

  outcomeCode(): number {
    return this.current.scale ? PASSED : OTHER_UNIT;
  }

  scaleCode(): number {
    return BUILT_IN.findIndex(({ symbol }) => symbol === this.current.scale) + 1;
  }
}

/** The cell of a chosen column. */
class ValueSlot implements Slot {
  readonly index: number;
  private readonly onInvalid: TablePlan['job']['onInvalid'];
  private readonly rules: Partial<Record<ScaleSymbol, CellRule>> = {};
  private readonly place = newPlace();
  private rule: CellRule | undefined;
  /** Undefined if the row is too short, or in another unit. */
  private outcome: Outcome | undefined;

  constructor(
    private readonly column: ColumnPlan,
    readonly unit: UnitSlot | undefined,
    plan: TablePlan,
    private readonly dialect: Dialect,
  ) {
    this.index = column.index;
    this.onInvalid = plan.job.onInvalid;
    this.rule = this.ruleFor(column.from);
  }

  read(codes: Codes): boolean {
    const { dialect, place, unit } = this;
    if (unit) this.rule = this.ruleFor(unit.current.scale);
    this.outcome = undefined;
    if (this.index >= dialect.fields) {
      if (dialect.fields <= 1) return true;
      if (this.rule) this.outcome = GAP;
      return mayBeProse(dialect, codes);
    }
    if (!this.rule) return false;

    const { start, end } = dialect.locate(codes, this.index, place);
    if (start === end) {
      this.outcome = GAP;
      return mayBeProse(dialect, codes);
    }
    const outcome =
      this.rule.plainOutcome(codes, start, end) ?? this.rule.outcome(dialect.codec.text(codes, start, end));
    this.outcome = outcome;
    if (outcome.kind !== 'invalid') return outcome.kind === 'converted' && outcome.doubt === 'header';
    if (unit && this.onInvalid === 'keep') unit.pinned = true;
    return true;
  }

  write(codes: Codes, writer: Writer, report: Report): void {
    const { outcome, place, dialect } = this;
    if (!outcome) return;
    if (outcome.kind === 'gap') report.totals.missing++;
    else if (outcome.kind === 'invalid') {
      report.invalid(this.column, outcome, dialect.codec.text(codes, place.start, place.end), this.rule as CellRule);
      if (this.onInvalid === 'blank') writer.text(place, dialect.blank);
    } else if (this.unit?.pinned) report.totals.invalid++;
    else {
      report.converted(this.column, outcome, this.rule as CellRule);
      writer.number(place, outcome);
    }
  }

  isConvertible(): boolean {
    return this.outcome?.kind === 'converted' && !this.unit?.pinned;
  }

  outcomeCode(): number {
    if (this.outcome?.kind !== 'gap') return this.outcome ? CONVERTED : PASSED;
    return this.place.start === this.place.end ? EMPTY : MISSING;
  }

  private ruleFor(scale: ScaleSymbol | undefined): CellRule | undefined {
    if (!scale) return undefined;
    this.rules[scale] ??= new CellRule(this.column, scale);
    return this.rules[scale];
  }
}

/** A slot for each cell that the plan may change, in the order in which they must be read: the units first. */
export function slotsOf(plan: TablePlan, dialect: Dialect): Slot[] {
  const unitSlots = new Map<number | undefined, UnitSlot>();
  for (const column of plan.columns)
    if (column.unit !== undefined) unitSlots.set(column.unit, new UnitSlot(column.unit, column, plan, dialect));
  return [
    ...unitSlots.values(),
    ...plan.columns.map((column) => new ValueSlot(column, unitSlots.get(column.unit), plan, dialect)),
  ];
}
