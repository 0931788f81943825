/** A linear temperature scale, fixed by where water freezes and boils. */
export interface Scale<S extends string = string> {
  /** In full, such as "celsius". */
  readonly name: string;
  /** Such as "C", with no degree sign. Types and JSON know a scale by this. */
  readonly symbol: S;
  /** Where water freezes on it. */
  readonly freezing: number;
  /** Where water boils on it. */
  readonly boiling: number;
}

/** A number on a scale: a temperature, or a difference. */
export interface Quantity {
  readonly value: number;
  readonly scale: Scale;
}

const ROWS = [
  { symbol: 'C', name: 'celsius', freezing: 0, boiling: 100 },
  { symbol: 'F', name: 'fahrenheit', freezing: 32, boiling: 212 },
  { symbol: 'K', name: 'kelvin', freezing: 273.15, boiling: 373.15 },
  { symbol: 'R', name: 'rankine', freezing: 491.67, boiling: 671.67 },
  { symbol: 'Re', name: 'reaumur', freezing: 0, boiling: 80 },
  { symbol: 'Ro', name: 'romer', freezing: 7.5, boiling: 60 },
  { symbol: 'De', name: 'delisle', freezing: 150, boiling: 0 },
  { symbol: 'N', name: 'newton', freezing: 0, boiling: 33 },
] as const;

type Row = (typeof ROWS)[number];

/** The commonest come first, so a search of this list is quicker than a map. */
export const BUILT_IN: readonly Row[] = /* @__PURE__ */ ROWS.map((row) => Object.freeze(row));

/**
 * The eight built-in scales, the commonest first.
 *
 * @example
 * SCALES.map(({ symbol }) => symbol); // ['C', 'F', 'K', 'R', 'Re', 'Ro', 'De', 'N']
 */
export const SCALES: readonly Scale<ScaleSymbol>[] = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ BUILT_IN.slice());

/** The symbol of a built-in scale. */
export type ScaleSymbol = Row['symbol'];

/** The name of a built-in scale. */
export type ScaleName = Row['name'];

/** What is accepted wherever a scale is: a built-in symbol or name, or a `Scale` object. */
export type ScaleLike = ScaleSymbol | ScaleName | Scale;

/** The symbol that a `ScaleLike` stands for: `SymbolOf<'celsius'>` is `'C'`. */
export type SymbolOf<T extends ScaleLike> =
  T extends Scale<infer S> ? S : Extract<Row, { symbol: T } | { name: T }>['symbol'];
