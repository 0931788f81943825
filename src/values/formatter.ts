import { checkFlag, checkOptions, wrongType } from '../checks.js';
import { resolveScale } from '../scales/scale.js';
import type { ScaleLike } from '../scales/table.js';
import { type FormatOptions, PRESENTATION_OPTIONS, presentationWith } from '../text/presentation.js';
import { write } from '../text/write.js';

/** The options of `formatter`. */
export interface FormatterOptions extends FormatOptions {
  /** The values are differences, which start with "Δ" unless `deltaMark` is false. */
  delta?: boolean | undefined;
  /** The text for anything but a finite number. "–" unless given. */
  gap?: string | undefined;
}

const OPTIONS = /* @__PURE__ */ PRESENTATION_OPTIONS.concat('locale', 'delta', 'gap');

/**
 * A function that writes the labels of a chart, as `formatTemperature` would. It does not convert, and never throws: an
 * axis may reach below absolute zero, and anything but a finite number, or a string that is one, is a gap.
 *
 * @example
 * const label = formatter('F', { maxDigits: 1, locale: 'de' });
 * label(70.66); // '70,7 °F'
 * label(null); // '–'
 * @throws TypeError or RangeError for a bad scale or option.
 */
export function formatter(scale: ScaleLike, options: FormatterOptions = {}): (value: unknown) => string {
  const resolved = resolveScale('scale', scale);
  checkOptions(options, OPTIONS);
  const { delta, gap = '–' } = options;
  if (typeof gap !== 'string') wrongType('gap', gap, 'a string');
  const given = presentationWith(options);
  const presentation = { ...given, deltaMark: checkFlag('delta', delta) && given.deltaMark };
  return (label) => {
    const value = numberIn(label);
    // `true` has it written as a difference, so that an axis may go below absolute zero. `deltaMark` decides on the Δ.
    return Number.isFinite(value) ? write({ value, scale: resolved }, true, presentation) : gap;
  };
}

function numberIn(label: unknown): number {
  if (typeof label === 'number') return label;
  // A string counts only if both parsers agree: `Number` alone would read "" and "0x10", and `parseFloat` alone "20
  // cats".
  return typeof label === 'string' && Number(label) === Number.parseFloat(label) ? Number(label) : NaN;
}
