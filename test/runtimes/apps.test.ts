// The Redux, Zustand, React and Zod examples of docs/apps.md, as a user would paste them.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { compile } from '../support/compile.js';
import { ROOT, run, scratchFolder } from '../support/processes.js';

const page = readFileSync(join(ROOT, 'docs/apps.md'), 'utf8');
const [redux, zustand, reading, field, schema, menu] = [...page.matchAll(/^```tsx\n(.*?)^```/gms)].map(
  ([, code]) => code,
);
const folder = scratchFolder();
const app = join(folder, 'app');
let errors: string;

beforeAll(() => {
  symlinkSync(join(ROOT, 'test/runtimes/node_modules'), join(folder, 'node_modules'), 'junction');
  const files = { 'redux.tsx': redux, 'zustand.tsx': zustand, 'reading.tsx': reading, 'field.tsx': field };
  errors = compile(app, { ...files, 'schema.tsx': schema, 'menu.tsx': menu }, { jsx: 'react-jsx', skipLibCheck: true });
});

/** Runs the body of a function in a page, and returns its result. A warning from React or Redux fails it. */
function inPage(body) {
  const source = `const { window } = new (require('jsdom').JSDOM)('', { url: 'http://localhost' });
    const { document, localStorage, navigator } = window;
    const globals = { window, document, localStorage, navigator, IS_REACT_ACT_ENVIRONMENT: true };
    for (const name in globals) Object.defineProperty(globalThis, name, { value: globals[name], writable: true });
    console.warn = console.error = (...args) => { throw new Error(args.join(' ')); };
    const t = require('thermocast');
    const { act, createElement } = require('react');
    const render = (type, props) => {
      const host = document.body.appendChild(document.createElement('div'));
      act(() => require('react-dom/client').createRoot(host).render(createElement(type, props)));
      return host;
    };
    console.log(JSON.stringify((() => { ${body} })()));`;
  return JSON.parse(run(process.execPath, ['-e', source], { cwd: app, timeout: 60_000 }));
}

it('compiles', () => {
  expect(errors).toBe('');
});

it('keeps a target in Redux, and selects the same object until it changes', () => {
  const result = inPage(`const { store, setTarget, selectTarget } = require('./redux.js');
    store.dispatch(setTarget(t.fahrenheit(70.7)));
    const target = selectTarget(store.getState());
    return [String(target.to('C')), target === selectTarget({ ...store.getState() })];`);
  expect(result).toEqual(['21.5 °C', true]);
});

it('restores a target that Zustand saved, and shows a new one', () => {
  const result =
    inPage(`localStorage.setItem('thermostat', '{"state":{"target":{"value":70.7,"scale":"F"}},"version":0}');
    const { useTarget, useThermostat } = require('./zustand.js');
    const host = render(() => String(useTarget().to('C')));
    const restored = host.textContent;
    act(() => void useThermostat.getState().setTarget(t.celsius(19)));
    return [restored, host.textContent];`);
  expect(result).toEqual(['21.5 °C', '19 °C']);
});

it("renders a reading in the locale's scale", () => {
  const result = inPage(`const { Reading } = require('./reading.js');
    return ['en-US', 'de'].map((locale) => render(Reading, { temperature: t.celsius(21.5), locale }).textContent);`);
  expect(result.map((text) => text.replace(/\s/, ' '))).toEqual(['70.7°F', '21,5 °C']);
});

/** What the field shows at first, and then its error or the targets so far after each text and Enter. */
function typing(props, texts) {
  return inPage(`const targets = [];
    const onChange = (target) => targets.push(String(target));
    const host = render(require('./field.js').TargetField, { ${props}, onChange });
    const input = host.querySelector('input');
    return [input.value, ...${JSON.stringify(texts)}.map((text) => {
      input.value = text ?? input.value;
      act(() => void input.dispatchEvent(new window.KeyboardEvent('keydown', { key: 'Enter', bubbles: true })));
      return host.querySelector('[role=alert]').textContent || targets.join();
    })];`);
}

it('stores nothing until the field is edited, and each edit once', () => {
  const result = typing("locale: 'en', scale: 'C', initial: t.fahrenheit(72)", [null, '20,5', null]);
  expect(result).toEqual(['22.2 °C', '', '20.5 °C', '20.5 °C']);
});

it('takes either decimal mark in German, and words its errors so', () => {
  expect(typing("locale: 'de', scale: 'C'", ['20.5', '21,5', '20-22', '1.2.3', '40'])).toEqual([
    '',
    '20.5 °C',
    '20.5 °C,21.5 °C',
    'Bitte einen einzelnen Wert eingeben, keinen Bereich.',
    'Diese Zahl ist nicht lesbar.',
    'Bitte 7 °C bis 32 °C wählen.',
  ]);
});

it('parses with the Zod schema', () => {
  const result = inPage(`const { temperatureField } = require('./schema.js');
    return [String(temperatureField.parse('21,5')), temperatureField.safeParse('warm').error.issues[0].params];`);
  expect(result).toEqual(['21.5 °C', { code: 'not-a-number' }]);
});

it('offers the scales in a menu', () => {
  const result = inPage(`let chosen;
    const select = render(require('./menu.js').ScaleMenu, { value: 'F', onChange: (scale) => { chosen = scale; } }).firstChild;
    const shown = select.selectedOptions[0].text;
    act(() => { select.value = 'K'; select.dispatchEvent(new window.Event('change', { bubbles: true })); });
    return [select.length, shown, chosen];`);
  expect(result).toEqual([8, '°F', 'K']);
});

it("gives the table's results for what is typed in the field", () => {
  const rows = [...page.matchAll(/^\| `(.*?)` +\| (.*?) +\|$/gm)].map(([, typed, result]) => [typed, result]);
  const result = inPage(`let target;
    const onChange = (value) => { target = value; };
    const host = render(require('./field.js').TargetField, { locale: 'en-US', scale: 'F', onChange });
    const input = host.querySelector('input');
    return ${JSON.stringify(rows)}.map(([typed]) => {
      act(() => { input.focus(); input.value = typed; input.blur(); });
      return [typed, host.querySelector('[role=alert]').textContent || String(target)];
    });`);
  expect(rows.length).toBeGreaterThan(3);
  expect(result).toEqual(rows);
});
