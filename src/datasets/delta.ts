// Whether a variable holds temperatures or differences. Only attributes count, so that all its chunks agree.
import { checkFlag, show, wrongValue } from '../checks.js';
import { lineBetween } from '../scales/line.js';
import type { Scale } from '../scales/table.js';
import { type Attributes, descriptionIn, type Name, readText } from './attributes.js';
import { describesDifference, suggestsDifference } from './differences.js';

// CF's table marks each standard name as a difference, on-scale or either: github.com/cf-convention/discuss/issues/270.
const CF_DIFFERENCE =
  /^(?:change_over_time_in|sea_water_added)_|^atmosphere_stability_(?:showalter|total_totals)_index|^dew_point_depression|(?:^|_)(?:anomaly|difference|bias)(?:_|$)/;
const CF_ON_SCALE = 'air_temperature_threshold';

/** Whether the values are differences, by the file's word or by the `delta` option. */
export function readDelta(attributes: Attributes, delta: unknown, from: Scale, to: Scale): boolean {
  const asked = checkFlag('delta', delta);
  const metadata = readText(attributes, 'units_metadata');
  const kind = metadata ? /^temperature *: *(\w+)$/.exec(metadata.toLowerCase())?.[1] : 'unknown';
  if (kind === 'difference' || kind === 'on_scale') {
    if (delta === undefined || asked === (kind === 'difference')) return kind === 'difference';
    throw new RangeError(`delta is ${delta}, but units_metadata is ${show(metadata)}: leave one out`);
  }
  if (kind !== 'unknown') {
    wrongValue('units_metadata', metadata, '"temperature: " and one of on_scale, difference or unknown');
  }
  // Most files have no units_metadata. If a description suggests differences, that is too unsure to act on, so it
  // throws and asks for `delta`.
  const name = delta === undefined && lineBetween(from, to, false).offset[0] && signOfDifference(attributes);
  if (name) {
    const sign = `${name} ${show(descriptionIn(attributes, name))}`;
    throw new RangeError(`${sign} suggests differences: pass delta: true, or delta: false if these are temperatures`);
  }
  return asked;
}

/** The first attribute that speaks of differences. */
function signOfDifference(attributes: Attributes): Name | undefined {
  const text = (name: Name): string => descriptionIn(attributes, name);
  if (CF_DIFFERENCE.test(text('standard_name'))) return 'standard_name';
  // For this name only the cell methods are read: one such as standard_deviation makes a difference of any temperature.
  const onScale = text('standard_name') === CF_ON_SCALE;
  const names: Name[] = onScale ? ['cell_methods'] : ['standard_name', 'cell_methods', 'long_name'];
  const named = names.find((name) => suggestsDifference(text(name)));
  return named ?? (!onScale && describesDifference(text('description')) ? 'description' : undefined);
}
