import { checkNumber, wrongType, wrongValue } from '../checks.js';
import { BUILT_IN, type Scale } from './table.js';

const checked = /* @__PURE__ */ new WeakMap<object, Scale>();

/**
 * Defines a scale by its freezing and boiling points of water. Nothing is registered:
 * pass the result wherever a scale is taken.
 *
 * @example
 * const millikelvin = defineScale({ name: 'millikelvin', symbol: 'mK', freezing: 273150, boiling: 373150 });
 * convert(25, 'C', millikelvin); // 298150
 * @throws RangeError if the two points are equal or not finite, or a built-in scale has the symbol.
 */
export function defineScale<const S extends string>(definition: Scale<S>): Scale<S> {
  if (typeof definition !== 'object' || !definition) {
    wrongType('a scale', definition, '{ name, symbol, freezing, boiling }');
  }
  return frozenCopyOf(definition) as Scale<S>;
}

function frozenCopyOf({ symbol, name, freezing, boiling }: Scale): Scale {
  checkLabel('name', name);
  checkLabel('symbol', symbol);
  checkPoint('freezing', freezing);
  checkPoint('boiling', boiling);
  if (Math.abs(boiling - freezing) < 1e-100) wrongValue('boiling', boiling, 'at least 1e-100 from freezing');

  // Types and JSON know a scale by its symbol alone, so a custom scale must not reuse a built-in one's symbol.
  const row = builtIn(symbol.replace(/^°/, ''));
  if (row && (row.symbol !== symbol || row.freezing !== freezing || row.boiling !== boiling)) {
    wrongValue('symbol', symbol, 'one that no built-in scale has');
  }
  const scale = row ?? Object.freeze({ symbol, name, freezing, boiling });
  checked.set(scale, scale);
  return scale;
}

/** The checked, frozen scale that the argument called `name` stands for. */
export function resolveScale(name: string, scale: unknown): Scale {
  // Every typed value comes through here, and V8 inlines a plain loop more readily than `find`.
  for (let i = 0; i < BUILT_IN.length; i++) {
    if (typeof scale === 'string' ? scale === BUILT_IN[i].symbol : scale === BUILT_IN[i]) return BUILT_IN[i];
  }
  return otherScale(name, scale);
}

function otherScale(name: string, scale: unknown): Scale {
  if (typeof scale === 'string') return builtIn(scale) ?? wrongValue(name, scale, choices());
  if (typeof scale !== 'object' || !scale || !('symbol' in scale)) wrongType(name, scale, choices());
  // Checked by shape, so that a scale may come from another copy of the library or through postMessage.
  if (!isUnchanged(scale as Scale, checked.get(scale))) checked.set(scale, frozenCopyOf(scale as Scale));
  return checked.get(scale) as Scale;
}

/**
 * Whether a scale object still equals `then`, the copy made when it was checked. A plain object may have changed since.
 */
function isUnchanged({ symbol, name, freezing, boiling }: Scale, then?: Scale): boolean | undefined {
  return then && then.symbol === symbol && then.name === name && then.freezing === freezing && then.boiling === boiling;
}

function builtIn(key: string): Scale | undefined {
  return BUILT_IN.find((row) => row.symbol === key || row.name === key);
}

function choices(): string {
  return `one of ${BUILT_IN.map((row) => row.symbol).join(', ')}, a name such as "celsius", or a Scale, as from parseScale(text)`;
}

function checkLabel(name: string, label: unknown): void {
  if (typeof label !== 'string') wrongType(name, label, 'a string');
  if (!/^\S(.{0,62}\S)?$/.test(label)) wrongValue(name, label, '1 to 64 characters with no space around them');
}

// The bounds keep the slope and offset between any two scales finite.
function checkPoint(name: string, point: unknown): void {
  if (!(Math.abs(checkNumber(name, point)) <= 1e100)) wrongValue(name, point, 'within ±1e100');
}
