// A device that works in half degrees Celsius, and a user who thinks in whole degrees Fahrenheit.
// Usage: thermostat.ts 72 95 40
import { celsius, defineRange, parseTemperature, type Temperature, type Within } from 'thermocast';

const limits = defineRange('thermostat', celsius(7), celsius(32));

/** What to send to the device. */
function toDevice(wanted: Temperature): Within<'thermostat', 'C'> {
  return limits.clamp(wanted.to('C'), { step: 0.5 });
}

/** What to show the user. Plain rounding would show 32 °C as 90 °F, which is past the limit. */
function toScreen(setting: Temperature): Within<'thermostat', 'F'> {
  return limits.clamp(setting.to('F'), { digits: 0 });
}

for (const typed of process.argv.slice(2)) {
  const wanted = parseTemperature(typed, { scale: 'F' });
  const setting = toDevice(wanted);
  console.log(`asked for ${wanted}, set to ${setting}, shown as ${toScreen(setting)}`);
}
