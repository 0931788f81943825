import available from 'cldr-core/availableLocales.json';
import likely from 'cldr-core/supplemental/likelySubtags.json';
import territories from 'cldr-core/supplemental/territoryInfo.json';
import preferences from 'cldr-core/supplemental/unitPreferenceData.json';
import { expect, it } from 'vitest';
import { preferredScale } from '../../src/index.js';

const { weather } = preferences.supplemental.unitPreferenceData.temperature;
const inRegion = (region) => ({ celsius: 'C', fahrenheit: 'F' })[(weather[region] ?? weather['001'])[0].unit];

it("follows CLDR's weather preference in every region, stated in the tag or in -u-rg-", () => {
  const regions = Object.keys(territories.supplemental.territoryInfo).filter((region) => region !== 'ZZ');
  expect(regions.length).toBeGreaterThan(200);
  for (const tagFor of [(region) => `fr-${region}`, (region) => `en-US-u-rg-${region}zzzz`]) {
    expect(regions.map((region) => preferredScale(tagFor(region)))).toEqual(regions.map(inRegion));
  }
});

it("takes a language's likely region from CLDR", () => {
  const { likelySubtags } = likely.supplemental;
  const languages = Intl.NumberFormat.supportedLocalesOf(available.availableLocales.full).filter(
    (tag) => !tag.includes('-') && tag in likelySubtags,
  );
  expect(languages).toContain('en');
  const wrong = languages.filter((tag) => preferredScale(tag) !== inRegion(likelySubtags[tag].split('-').at(-1)));
  expect(wrong).toEqual([]);
});

it.each([
  ['en-US-u-mu-celsius', 'C'],
  ['de-u-mu-fahrenhe', 'F'],
  ['DE-U-MU-KELVIN', 'K'],
  ['en-US-u-ms-metric', 'C'],
  ['en-US-u-ms-uksystem', 'C'],
  ['de-u-ca-islamic-civil-ms-ussystem', 'F'],
  ['en-u-rg-uszzzz-ms-ussystem-mu-celsius', 'C'],
  ['en-u-rg-uszzzz-ms-metric', 'C'],
  ['en-GB-u-rg-usca', 'F'],
  ['en-US-u-mu-unknown', 'F'],
  ['en-US-x-u-mu-celsius', 'F'],
  ['ht', 'C'],
  ['zz', 'C'],
  [['en-GB', 'en-US'], 'C'],
  [new Intl.Locale('es', { region: 'PR' }), 'F'],
])('gives %s the scale %s', (locale, scale) => {
  expect(preferredScale(locale)).toBe(scale);
});

it("takes the runtime's locale when given none", () => {
  const { region } = new Intl.Locale(new Intl.NumberFormat().resolvedOptions().locale).maximize();
  expect([preferredScale(), preferredScale([])]).toEqual([inRegion(region), inRegion(region)]);
});

it('refuses what is no tag', () => {
  expect(() => preferredScale('en_US')).toThrow(RangeError);
  expect(() => preferredScale(1)).toThrow(TypeError);
});
