// Every way in which we differ from a release on purpose. docs/upgrading.md tells users of each.
const [FIRST, SECOND, THIRD] = ['1732871', '50cfd4d', 'bbb7717'];

const numberIn = ({ value }) => Number(/value: ([-+.e\d]+)/.exec(value)?.[1]);
const isHair = (a, b) => Math.abs(a - b) < 1e-12 * (1 + Math.abs(a));

/** `example` is a program that differs. `covers` says whether a program's two outcomes differ for this reason. */
export const DELIBERATE = [
  {
    reason: 'Two rising groups of three digits are probably a range, and were read as one number.',
    releases: [FIRST, SECOND],
    example: 't.parseTemperature("180 200 C")',
    covers({ program, now }) {
      const [, low, high] = /^"(\d{3}) (\d{3})\b.* is probably a range/.exec(now.message) ?? [];
      return Number(low) < Number(high) && !/\d[\u2009\u202f]\d/.test(program);
    },
  },
  {
    reason: 'A space groups digits in every locale again, and messages quote a thin one as a space.',
    releases: [SECOND],
    example: 't.parseTemperature("5 778 K", { locale: "en" })',
    covers: ({ program, before, now }) =>
      /where spaces do not group digits/.test(before.message) ||
      (/[\u2009\u202f]/.test(program) &&
        /is not one number/.test(before.message) &&
        /is not one number/.test(now.message)),
  },
  {
    reason: "Formatting takes deltaMark, and toLocaleString takes Intl's options again.",
    releases: [SECOND],
    example: 't.celsius(20.5).toLocaleString("en-US", { maximumFractionDigits: 1 })',
    covers: ({ before, now }) =>
      /^an option must be one of digits, maxDigits/.test(before.message) &&
      (!before.message.endsWith('"detla"') || /deltaMark.*"detla"$/.test(now.message)),
  },
  {
    reason: 'pack and unpack take one number, and unpack a plain array.',
    releases: [SECOND],
    example: 't.unpack([2150], "C", "F", { scaleFactor: 0.01 })',
    covers: ({ program, before }) =>
      /pack\(/.test(program) && /^(raw|values) must be .*got ([-\d.]+|NaN|Infinity|\[Array\])$/.test(before.message),
  },
  {
    reason: "decodeCF asks for delta on more descriptions of a difference, to which it added a temperature's offset.",
    releases: [SECOND],
    example: 't.decodeCF([2], { units: "K", long_name: "temperature rise" }, "C")',
    covers: ({ now }) => /^long_name "temperature rise" suggests differences/.test(now.message),
  },
  {
    reason: 'decodeCF refuses a near miss of a CF name, which it passed over.',
    releases: [SECOND],
    example: 't.decodeCF(Uint16Array.of(14000), { units: "K", ScaleFactor: 0.02 }, "C")',
    covers: ({ program, now }) => program.includes('ScaleFactor') && /looks like scale_factor/.test(now.message),
  },
  {
    reason:
      'decodeCF reads a range of floats that the packing cannot reach as stored values. It made every cell a gap.',
    releases: [SECOND],
    example:
      't.decodeCF(Uint16Array.of(14000), { units: "K", scale_factor: 0.02, valid_range: Float32Array.of(7500, 65535) }, "C")',
    covers: ({ program, before, now }) =>
      program.includes('valid_range: Float32Array') && /\[ NaN(, NaN)* \]/.test(before.value) && !now.error,
  },
  {
    reason: 'decodeCF disregards a range that runs backwards, which it refused.',
    releases: [SECOND],
    example: 't.decodeCF([300], { units: "K", valid_min: 1e20, valid_max: -1e20 }, "C")',
    covers: ({ before }) => /^valid_\w+ .*must run from low to high/.test(before.message),
  },
  {
    reason: 'convertList computes in doubles. Of a Float32Array it gave 70.69999694824219 for 70.7.',
    releases: [THIRD],
    example: 't.convertList(Float32Array.of(21.5), "C", "F")',
    covers({ program, before, now }) {
      const [old, ours] = [before, now].map(({ value = '' }) => value.match(/null|-?(Infinity|\d[-+.e\d]*)/g));
      const isSameAsFloat32 = (text, i) => text === ours[i] || Number(text) === Math.fround(ours[i]);
      return (
        program.startsWith('t.convertList(Float32Array') && old?.length === ours?.length && old.every(isSameAsFloat32)
      );
    },
  },
  {
    reason: 'toLocaleString honours roundingMode, which it ignored, and so lists it among its options.',
    releases: [THIRD],
    example: 't.celsius(37.96).toLocaleString("en", { digits: 1, roundingMode: "floor" })',
    covers: ({ program, before, now }) =>
      program.includes('.toLocaleString(') &&
      (program.includes('roundingMode') ||
        (!!now.error && now.message.replace(' roundingMode,', '') === before.message)),
  },
  {
    reason: 'The error for a stored scale that is not known points to parseScale.',
    releases: [FIRST, SECOND, THIRD],
    example: 't.Temperature.from({ value: 68, scale: "FAHRENHEIT" })',
    covers: ({ before, now }) =>
      !!before.error && now.message?.startsWith(`${before.message}. If that is another spelling`),
  },

  // Where the releases contradict each other, the later stands. The comparison with it holds these results exactly.
  {
    reason: 'toLocaleString reads its arguments. It was the one that every object has, which calls toString.',
    releases: [FIRST],
    example: 't.celsius(20.5).toLocaleString("de")',
    covers: ({ program }) => program.includes('.toLocaleString('),
  },
  {
    reason: 'Typed values have no Symbol.toStringTag, which made lodash call equal ones unequal.',
    releases: [FIRST],
    example: 'Object.prototype.toString.call(t.celsius(20))',
    covers: ({ now }) => now.value === "'[object Object]'",
  },
  {
    reason: "An array's JSON is a list and a symbol. The bare fields that it had still open.",
    releases: [FIRST],
    example: 'JSON.stringify(t.TemperatureArray.of([1], "C"))',
    covers: ({ program, now }) => program.startsWith('JSON.stringify(t.TemperatureArray') && !now.error,
  },
  {
    reason: 'clamp reads an object as its rounding options. It ignored a second argument.',
    releases: [FIRST],
    example: 't.defineRange("room", t.celsius(0), t.celsius(30)).clamp(t.celsius(20.4), { digits: 0 })',
    covers: ({ program }) => program.includes('.clamp(') && !program.endsWith('{  })'),
  },
  {
    reason: 'Text in a right-to-left locale has an invisible mark, without which it showed as "C° 21.5".',
    releases: [FIRST],
    example: 't.formatTemperature(t.celsius(21.5), { locale: "he" })',
    covers: ({ before, now }) => before.value.replaceAll('\u200e', '') === now.value?.replaceAll('\u200e', ''),
  },
  {
    reason: 'The long style keeps its number and sign where Intl says "a degree".',
    releases: [FIRST],
    example: 't.formatTemperature(t.fahrenheit(-1), { locale: "chr", style: "long" })',
    covers: ({ program, before, now }) =>
      program.includes('"long"') && !/\p{Nd}/u.test(before.value) && /\p{Nd}/u.test(now.value),
  },
  {
    reason: 'Text is never rounded to below absolute zero, which would not parse.',
    releases: [FIRST],
    example: 't.formatTemperature(t.fahrenheit(-459.67), { digits: 0 })',
    covers: ({ program, now }) =>
      /^t.formatTemperature\(t[\w.]+\((-273.15|-459.67|559.725)\b.*digits/.test(program) && !now.error,
  },
  {
    reason: 'The Arabic decimal mark is one in every locale. It was taken for a group mark.',
    releases: [FIRST],
    example: 't.parseTemperature("36٫625 C", { locale: "de" })',
    covers: ({ program, before, now }) =>
      program.startsWith('t.parseTemperature') && isHair(numberIn(before), numberIn(now) * 1000),
  },
  {
    reason: 'to() recognises the fraction that an earlier conversion left, and so corrects the last digit.',
    releases: [FIRST],
    example: 't.fahrenheit(108.35714285714286).to("De")',
    covers: ({ program, before, now }) => program.includes(').to(') && isHair(numberIn(before), numberIn(now)),
  },
];

/** Tables on which a release did better, and why that is left so. */
export const TABLES_LEFT = [
  {
    reason: 'With no header, a title with a word for each column is also a first row with a bad cell. The run stops.',
    covers: ({ release, args, now }) =>
      release === SECOND && args.includes('--header-line 0') && /^line 1, column \d: "station" is not/.test(now),
  },
  {
    reason: 'A short table above a commented header scores alike. The run stops, and names both lines.',
    covers: ({ release, now }) => release === SECOND && /^the header is in doubt/.test(now),
  },
  {
    reason: 'A first row with only words and a flagged number, under a commented header, is taken for names. It warns.',
    covers: ({ release, name, now }) => release === SECOND && /^#.*\r?\n.*calm.*20[.,]5s/m.test(name) && !!now,
  },
];

/** Exported types that a later release widened, so that code which reads from them may have more cases to handle. */
export const WIDENED = {
  [FIRST]: ['ConvertArrayOptions', 'FormatOptions', 'PackOptions', 'ParseOptions', 'SummarizeOptions', 'UnpackOptions'],
};
