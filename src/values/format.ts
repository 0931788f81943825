import { type FormatOptions, presentationOf } from '../text/presentation.js';
import { write } from '../text/write.js';
import { checkDelta, type TemperatureDelta } from './delta.js';
import { kindOf } from './kind.js';
import { checkTemperature, type Temperature } from './temperature.js';

/**
 * A temperature as text for people. It never shows minus zero, and a difference starts with "Δ".
 *
 * @example
 * formatTemperature(celsius(18.94), { digits: 1, locale: 'de' }); // '18,9 °C'
 * formatTemperature(fahrenheit(72), { style: 'degree' }); // '72°'
 * formatTemperature(TemperatureDelta.of(3.6, 'F'), { sign: 'always', deltaMark: false }); // '+3.6 °F'
 */
export function formatTemperature(temperature: Temperature | TemperatureDelta, options: FormatOptions = {}): string {
  return kindOf(temperature) === 'TemperatureDelta'
    ? write(checkDelta('temperature', temperature as TemperatureDelta), true, presentationOf(options))
    : write(checkTemperature('temperature', temperature as Temperature), false, presentationOf(options));
}
