import assert from 'node:assert/strict';
import { celsius, fahrenheit, formatTemperature, kelvin, Temperature } from 'thermocast';

assert(fahrenheit(41).equals(celsius(5)));
assert(kelvin(0).to('celsius').equals(celsius(273.15).negate()));
assert(celsius(0).equals(fahrenheit(32)));

const [inCelsius, inFahrenheit, inKelvin] = [
  Temperature.freezing('C'),
  Temperature.freezing('F'),
  Temperature.freezing('K'),
];
assert.deepEqual([inCelsius.value, inFahrenheit.value, inKelvin.value], [0, 32, 273.15]);

console.log(
  `${formatTemperature(inCelsius, { style: 'compact' })} == ${formatTemperature(inFahrenheit, { style: 'compact' })}`,
);
