// Programs that parse and format, in every locale that the runtime has.
import available from 'cldr-core/availableLocales.json';
import { between, call, chance, many, oneOf, options, pick, quoted } from './choices.js';
import { FLAG, LEIDEN, MILLIKELVIN, number, quantity, scale } from './values.js';

const EVERY_TAG = [
  ...Intl.NumberFormat.supportedLocalesOf(available.availableLocales.full),
  ...Intl.supportedValuesOf('numberingSystem').flatMap((name) => [`de-u-nu-${name}`, `ar-u-nu-${name}`]),
];
const COMMON_TAGS = 'en en-US en-GB en-IN en-ZA de de-CH de-AT fr es pt-BR sv pl ru ja zh he ar ar-EG fa bn'.split(' ');
const ODD_TAGS = [
  'EN-us',
  'zz',
  'ht',
  'en_US',
  'iw',
  'es-PR',
  'en-US-u-mu-celsius',
  'de-u-ms-ussystem',
  'en-u-rg-gbzzzz',
];
const STYLES = ['short', 'compact', 'long', 'native', 'degree'].map(quoted);

const tag = () => quoted(pick(pick([COMMON_TAGS, COMMON_TAGS, COMMON_TAGS, COMMON_TAGS, EVERY_TAG, ODD_TAGS])));
const locale = () =>
  chance(0.9)
    ? tag()
    : oneOf(
        '[]',
        () => `[${tag()}, ${tag()}]`,
        () => `new Intl.Locale(${quoted(pick(COMMON_TAGS))})`,
      );

const places = () => oneOf(0, 0, 1, 1, 2, 3, () => between(4, 21));
const LAYOUT = { digits: [places], maxDigits: [places], style: STYLES, sign: ['"auto"', '"always"'] };
const INTL = {
  minimumFractionDigits: [0, 1, 2],
  maximumFractionDigits: [2, 3],
  signDisplay: ['"auto"', '"always"', '"exceptZero"', '"never"', '"negative"'],
  useGrouping: [...FLAG, '"min2"'],
  notation: ['"compact"'],
  timeZone: ['"UTC"'],
};

const SPACES = [' ', ' ', ' ', '', '', '  ', '\u00a0', '\u2009', '\u202f', '\t'];
const SIGNS = ['', '', '', '', '', '', '', '', '-', '-', '+', '−', '– ', 'Δ', 'Δ-', '\u200e', '<', 'about '];
const UNITS =
  `C|°C|F|°F|K|C|°C|F|°F|K||°|c|ºc|℃|℉|\u212a|° C|oC|*F|degC|deg. F|degrees|degrees Celsius|degree_Fahrenheit|kelvins|Cel|[degF]|centigrade|Grad Celsius|degrés Celsius|°Ré|Rømer|R|De|N|L|mK|\u0421|ok|C today|–25 °C|to 30 F`.split(
    '|',
  );

const digits = (count) => many(count, () => between(0, 9)).join('');

/** A number as someone might type it, rightly or not. */
function numeral() {
  const group = pick([...SPACES, ' ', ' ', ',', ',', '.', "'", '’']);
  const groups = many(pick([0, 0, 0, 1, 1, 2]), () => digits(pick([3, 3, 3, 3, 2])));
  const whole = [between(0, pick([9, 99, 999])), ...groups].join(group);
  const fraction = chance(0.5) ? pick(['.', '.', ',', ',', '\u066b']) + digits(between(0, 4)) : '';
  const text = (chance(0.03) ? '' : whole) + fraction + (chance(0.05) ? pick(['e2', 'E-3', 'e999', '½', '²']) : '');
  const zero = chance(0.9) ? 0x30 : pick([0x660, 0x6f0, 0x966, 0xff10]);
  return text.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
}

const typed = () => quoted(pick(SIGNS) + numeral() + pick(SPACES) + pick(UNITS) + pick(['', '', '', ' ', '\n']));
const SCALES = { scales: [`[${LEIDEN}, ${MILLIKELVIN}]`] };

/** Each style written and read back in one locale, for a value in each of two scales. */
function roundTrips(each) {
  return STYLES.flatMap((style) =>
    ['t.celsius', 't.fahrenheit'].flatMap((make) => {
      const value = `${make}(${oneOf(number, () => pick([0, 1, -1, 2, -2, 5, 11, 21, 1.5]))})`;
      const more = pick(['', '', '', 'digits: 0', 'digits: 2', 'sign: "always"']);
      const written = `t.formatTemperature(${value}, { locale: "${each}", style: ${style}, ${more} })`;
      return [written, `t.parseTemperature(${written}, { locale: "${each}", scale: "K" })`];
    }),
  );
}

export const TEXT_PROGRAMS = [
  ...EVERY_TAG.flatMap((each) => [...roundTrips(each), `t.preferredScale("${each}")`]),
  ...many(6000, () => call('t.formatTemperature', quantity(), options({ ...LAYOUT, locale: [locale] }, 0.35))),
  ...many(2000, () => call(`${quantity()}.toLocaleString`, oneOf(locale, locale, 'undefined'), options(LAYOUT, 0.25))),
  ...many(500, () => call(`${quantity()}.toLocaleString`, locale(), options(INTL))),
  ...many(200, () => call(`[${quantity()}].toLocaleString`, locale())),
  ...many(6000, () => call('t.parseTemperature', typed(), options({ scale: [scale], delta: FLAG, ...SCALES }))),
  ...many(6000, () => call('t.parseTemperature', typed(), `{ locale: ${locale()}, scale: ${scale()} }`)),
  ...many(1000, () => `t.parseTemperature(String(${quantity()}), ${options({ delta: FLAG, ...SCALES }, 0.5)})`),
  ...many(1000, () => call('t.safeParseTemperature', typed(), options({ scale: [scale], delta: FLAG, ...SCALES }))),
  ...many(50, () => call('t.formatScale', scale())),
  't.SCALES.slice()',
  ...many(500, () => call('t.parseScale', quoted(pick(UNITS)), options(SCALES))),
  ...many(300, () => call('t.preferredScale', oneOf(locale, locale, 'undefined'))),
];
