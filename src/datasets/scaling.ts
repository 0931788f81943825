import { checkFinite, wrongValue } from '../checks.js';
import { type Attributes, asWritten, readNumber } from './attributes.js';

/** value = stored × scaleFactor + addOffset */
export interface Scaling {
  readonly scaleFactor: number;
  readonly addOffset: number;
}

/** Undefined if the values are stored as they are. */
export function readScaling(attributes: Attributes): Scaling | undefined {
  const scaleFactor = asWritten(checkFinite('scale_factor', readNumber(attributes, 'scale_factor') ?? 1));
  const addOffset = asWritten(checkFinite('add_offset', readNumber(attributes, 'add_offset') ?? 0));
  if (!scaleFactor) wrongValue('scale_factor', scaleFactor, 'other than 0');
  return scaleFactor === 1 && !addOffset ? undefined : { scaleFactor, addOffset };
}
