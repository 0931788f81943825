// How typed values present themselves to other code: other copies of this library, operators and consoles.
//
// They have no Symbol.toStringTag, as lodash and es-toolkit call any two objects with an unknown tag unequal,
// and no valueOf, which fast-deep-equal and react-fast-compare would call.
import { show, tagOf } from '../checks.js';

type Kind = 'Temperature' | 'TemperatureDelta' | 'TemperatureArray';

const KIND = /* @__PURE__ */ Symbol.for('thermocast.kind');

/**
 * Which kind of typed value this is, also for one from another copy of the library, where `instanceof` fails. The first
 * release set a tag instead.
 */
export function kindOf(value: unknown): unknown {
  return (value as { [KIND]?: unknown } | null | undefined)?.[KIND] ?? tagOf(value);
}

export function wrongKind(name: string, value: unknown, expected: string): never {
  const got = KIND in Object(value) ? `[${kindOf(value)}]` : showOther(value);
  throw new TypeError(`${name} must be ${expected}, got ${got}`);
}

/**
 * Describes a wrong argument. One with a typed value's fields has probably lost its class in a store or in JSON, so the
 * text says how to restore it.
 */
function showOther(value: unknown): string {
  const fields = Object(value);
  const isStored = !kindOf(value) && 'scale' in fields && ('value' in fields || 'values' in fields);
  if (!isStored) return show(value);
  const single = fields.delta ? 'TemperatureDelta' : 'Temperature';
  return `a plain object: pass it to ${'value' in fields ? single : 'TemperatureArray'}.from first`;
}

/**
 * A base class that marks its instances with their kind. It is made in a function, because bundlers never drop a
 * top-level class with computed keys.
 */
export function marked(kind: Kind): new () => object {
  return class {
    get [KIND](): Kind {
      return kind;
    }
  };
}

/** The base of a class whose values print as text, and refuse `a < b` and `a + b`, which would ignore the scales. */
export function quantity(kind: Kind): new () => object {
  return class extends marked(kind) {
    [Symbol.toPrimitive](hint: string): string {
      if (hint === 'string') return this.toString();
      const advice = 'use lessThan, minus and the like, or .to(scale).value';
      // The hint is 'default' for the + operator, which may have been meant to join text.
      throw new TypeError(
        `a ${kind} is not a number: ${advice}${hint === 'default' ? '. For text, use String(t)' : ''}`,
      );
    }

    [Symbol.for('nodejs.util.inspect.custom')](): string {
      return `${kind} <${this}>`;
    }
  };
}
