/** The exports of assembly/index.ts. */
export interface Loops {
  convert(source: number, sourceType: number, target: number, targetType: number, count: number): void;
  extremes(source: number, sourceType: number, count: number): void;
  select(source: number, sourceType: number, flags: number, count: number, writesFlags: boolean): number;
  pack(source: number, sourceType: number, target: number, width: number, count: number): void;
  reduce(source: number, sourceType: number, count: number): void;
  compare(
    a: number,
    aType: number,
    b: number,
    bType: number,
    flags: number,
    count: number,
    task: number,
    converts: boolean,
  ): number;
}

/** The compiled loops, and views of the header from which they read their settings. */
export interface Instance {
  readonly loops: Loops;
  readonly doubles: Float64Array;
  readonly integers: Int32Array;
  /** The header from RESULTS on. */
  readonly results: Float64Array;
}
