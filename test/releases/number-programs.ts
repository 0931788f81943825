// Programs over every public name that is not about text.
import { between, call, chance, many, oneOf, options, pick, quoted } from './choices.js';
import { delta, FLAG, LEIDEN, MODES, number, quantity, ROUNDING, reading, scale, temperature } from './values.js';

const BACKEND = { backend: ['"js"', '"wasm"'] };
const CONVERT = { delta: FLAG, fast: FLAG, ...ROUNDING };
const GAPS = { missing: [-9999, '[-9999, 0]', 'NaN', 'null'], validRange: ['[-50, 400]', '[0, 0]'] };
const PACKING = {
  scaleFactor: [0.1, 0.01, -0.5, 0.0018310546875],
  addOffset: [0, 273.15],
  missing: [-9999, '[32767, 0]'],
};
const CLOSE = { epsilon: [0, 0.5, 50], relative: [1e-9, 0.1], equalNaN: FLAG };
const ACROSS = { ...CLOSE, scales: [() => `[${scale()}, ${scale()}]`], delta: FLAG };

// Long enough for a vector and its tail.
const LENGTH = 19;
const out = (...types) => ({ out: types.map((type) => `new ${type}(${LENGTH})`) });
const FLOAT_OUT = out('Float64Array', 'Float32Array');
const list = (make) => `[${many(chance(0.95) ? LENGTH : between(0, 3), make)}]`;

const readings = () => list(() => (chance(0.03) ? oneOf('NaN', -9999, 'Infinity', number) : reading()));
const wholes = () => list(() => (chance(0.05) ? -9999 : between(-900, 3000)));
const codes = () =>
  oneOf(
    () => `${pick(['Int16', 'Int16', 'Uint16', 'Int32', 'Uint32', 'Int8', 'Uint8'])}Array.from(${wholes()})`,
    () => `Int16Array.from(${wholes()})`,
    () => `BigInt64Array.from(${wholes()}, BigInt)`,
  );
const values = () =>
  oneOf(
    readings,
    codes,
    () => list(() => oneOf(reading, reading, reading, 'null', 'undefined')),
    () => `Float64Array.from(${readings()})`,
    () => `Float32Array.from(${readings()})`,
  );
const few = (choices) => options(choices, 0.15);

const ATTRIBUTES = {
  scale_factor: [0.01, 'Math.fround(0.1)'],
  add_offset: [273.15],
  _FillValue: [-9999],
  missing_value: [0],
  valid_range: ['Int16Array.of(0, 2000)', 'Float32Array.of(150, 350)'],
  long_name: ['"2 metre temperature"', '"temperature anomaly"', '"temperature rise"'],
};
const attributes = () => `{ units: ${quoted(pick(['K', 'degC', 'degree_F', 'm']))}, ...${options(ATTRIBUTES)} }`;

/** The arguments of the functions that a pool has too. */
export const POOLED = {
  convertArray: () => [
    values(),
    scale(),
    scale(),
    few({ ...CONVERT, ...GAPS, missingAs: [-1], ...FLOAT_OUT, ...BACKEND }),
  ],
  unpack: () => [
    codes(),
    scale(),
    scale(),
    few({ ...GAPS, ...PACKING, delta: FLAG, ...ROUNDING, ...FLOAT_OUT, ...BACKEND }),
  ],
  summarize: () => [values(), scale(), few({ ...GAPS, delta: FLAG, ...BACKEND })],
  compareArrays: () => [values(), oneOf(values, number), few({ ...ACROSS, ...BACKEND })],
};

const PACK = { ...PACKING, roundingMode: MODES, ...out('Int32Array', 'Uint16Array'), ...BACKEND };
const FUNCTIONS = {
  ...POOLED,
  convert: () => [number(), scale(), scale(), oneOf('undefined', () => few(CONVERT))],
  convertList: () => [values(), scale(), scale(), few({ ...CONVERT, ...GAPS, ...BACKEND })],
  closeEnough: () => oneOf(() => [number(), number(), few(ACROSS)], [37, 98.6, '{ scales: ["C", "F"] }'], ['5n', '5n']),
  allClose: POOLED.compareArrays,
  isClose: () => [values(), oneOf(values, number), few({ ...ACROSS, ...out('Uint8Array') })],
  pack: () => [values(), scale(), scale(), options({ ...PACK, delta: FLAG })],
  decodeCF: () => [oneOf(codes, values), attributes(), scale(), few({ delta: FLAG, digits: [2], ...FLOAT_OUT })],
  allocate: () => [between(0, 9), pick(['undefined', 'Float32Array', 'Int16Array', 'Array'])],
  backend: () => [],
  defineScale: () => [
    options({ name: ['"own"'], symbol: ['"X"', '"C"'], freezing: [number], boiling: [number] }, 0.95),
  ],
  'Temperature.freezing': () => [scale()],
  'Temperature.compare': () => [temperature(), quantity()],
  'Temperature.mean': () => [`[${many(between(0, 4), temperature)}]`],
  'Temperature.from': () => [stored(quantity()), options({ scales: [`[${LEIDEN}]`] })],
  'TemperatureDelta.compare': () => [delta(), oneOf(delta, quantity)],
  'TemperatureDelta.from': () => [stored(oneOf(delta, quantity)), options({ scales: [`[${LEIDEN}]`] })],
  'TemperatureArray.from': () => [stored(array()), options({ scales: [`[${LEIDEN}]`] })],
  'TemperatureArray.unpack': () => [codes(), scale(), scale(), few({ ...PACKING, ...ROUNDING })],
};

export const array = () => call('t.TemperatureArray.of', values(), scale());
const stored = (code) => `JSON.parse(JSON.stringify(${code}))`;
const range = () =>
  call('t.defineRange', '"room"', `t.celsius(${between(-10, 20)})`, `t.fahrenheit(${between(60, 200)})`);

/** The methods that temperatures and differences share. `like` makes another of the same kind. */
function methodsOf(like) {
  const other = () => [oneOf(like, like, like, quantity)];
  return {
    to: () => [scale()],
    round: () => [options(ROUNDING)],
    plus: () => [oneOf(delta, delta, quantity)],
    minus: () => [oneOf(delta, quantity)],
    equals: () => [...other(), oneOf('undefined', delta)],
    ...Object.fromEntries(['lessThan', 'lessOrEqual', 'greaterThan', 'greaterOrEqual'].map((name) => [name, other])),
    ...Object.fromEntries(['negate', 'toJSON', 'toString'].map((name) => [name, () => []])),
  };
}

const METHODS = [
  [temperature, methodsOf(temperature)],
  [delta, { ...methodsOf(delta), times: () => [number()], abs: () => [] }],
  [range, { has: () => [temperature()], check: () => [temperature()], clamp: () => [temperature(), few(ROUNDING)] }],
  [
    array,
    {
      at: () => [between(-LENGTH - 2, LENGTH + 1)],
      to: () => [scale(), few({ ...CONVERT, ...GAPS, ...FLOAT_OUT })],
      allClose: () => [oneOf(array, temperature), options(CLOSE)],
      summarize: () => [few(GAPS)],
      pack: () => [scale(), options(PACK)],
      toJSON: () => [],
    },
  ],
];

// What the language itself does with a value, and calls that the tables above cannot spell.
const OTHERS = [
  () => `${call('t.converter', scale(), scale(), few(CONVERT))}(${number()})`,
  () => `${array()}.length`,
  () => `JSON.stringify(${oneOf(quantity, array)})`,
  () => `({ ...${quantity()} })`,
  () => `\`\${${quantity()}}\``,
  () => `${quantity()} ${pick(['<', '+', '-'])} ${oneOf(quantity, '""')}`,
  () => `Object.isFrozen(${oneOf(quantity, array, range)})`,
  () => call('t.allocatePair', between(0, 9), pick(['undefined', 'Float32Array', 'Array']), 'Int16Array'),
  () => `t.isAllocated(...t.allocatePair(${pick([8, 1e4])}), ${pick(['...[]', '[1]'])})`,
  () => call('t.assertClose', values(), oneOf(values, number), options({ ...ACROSS, epsilon: [50, 1e9] })),
  () => call('t.isClose', readings(), readings(), options({ within: [0, 50, -1], scales: ACROSS.scales }, 0.8)),
  () => `${call('t.formatter', scale(), options({ digits: [1], delta: FLAG, gap: ['""'] }))}(${number()})`,
  () => `Object.prototype.toString.call(${oneOf(quantity, array)})`,
];

// Past one window, in ordinary memory and in the kernel's own.
const long = (make) => `${make}(20000).map((_, i) => (i - ${between(0, 9000)}) / 100)`;
const inBulk = () =>
  `t.summarize(t.convertArray(${long(pick(['t.allocate', 'new Float64Array', 'new Float32Array']))}, ${scale()}, ${scale()}, ${few(CONVERT)}), "C")`;

export const NUMBER_PROGRAMS = [
  ...Object.entries(FUNCTIONS).flatMap(([name, args]) => many(400, () => call(`t.${name}`, ...args()))),
  ...METHODS.flatMap(([make, methods]) =>
    Object.entries(methods).flatMap(([name, args]) => many(150, () => call(`${make()}.${name}`, ...args()))),
  ),
  ...OTHERS.flatMap((make) => many(100, make)),
  ...many(60, inBulk),
];
