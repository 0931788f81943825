// What every runtime is asked to do. The tests compare the results with the oracle's.
module.exports = function job(t) {
  const values = t.allocate(20_001);
  for (let i = 0; i < values.length; i++) values[i] = (i - 9000) / 100;
  const ordinary = values.slice();
  const doubles = values.map((x) => x / 7);
  return JSON.stringify({
    frosts: t.countWhere(values, 'F', 'C', { below: 0 }),
    extremes: t.extremes(values, 'F', 'K'),
    backend: t.backend(),
    allocated: [...t.convertArray(values, 'F', 'C', { out: values })],
    ordinary: [...t.convertArray(ordinary, 'F', 'C', { out: ordinary })],
    doubles: [...t.convertArray(doubles, 'F', 'C')],
    text: t.formatTemperature(t.parseTemperature('300 K').to('C')),
  });
};
