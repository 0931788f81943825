// What firefox-and-webkit.test.ts asks of a browser. It is bundled in an app that has the tarball installed.
import * as t from 'thermocast';
import { createPool } from 'thermocast/parallel';
import * as tables from 'thermocast/table';
import job from './job.js';
import { runRule } from './rules.mjs';
import tableJob from './table-job.js';

export const doJob = () => job(t);
export const doTableJob = () => tableJob(tables);
export const followRule = (name) => runRule(name, t, createPool);

export async function hashOfConverted(file, options) {
  const { body } = await fetch(file, { cache: 'no-store' });
  const output = await new Response(body.pipeThrough(tables.convertTable(options))).arrayBuffer();
  return [...new Uint8Array(await crypto.subtle.digest('SHA-256', output))];
}

/** Keeps none of the results, and leaves the pool open. */
export async function convertAndDrop(calls, length) {
  const pool = await createPool({ threads: 2 });
  const values = pool.allocate(length).fill(300);
  let last;
  for (let i = 0; i < calls; i++) last = (await pool.convertArray(values, 'K', 'C')).at(-1);
  return { threads: pool.threads, last };
}

const frame = document.body.appendChild(document.createElement('iframe'));
const find = (selector) => frame.contentDocument.querySelector(selector);

export const visit = (src) => new Promise((resolve) => Object.assign(frame, { onload: () => resolve(), src }));
export const textOf = (selector) => find(selector).textContent;
export const rowsOf = (selector) =>
  [...find(selector).querySelectorAll('tbody tr')].map((row) => [...row.cells].map((cell) => cell.textContent));

export function click(selector) {
  find(selector).click();
}

export function type(selector, value) {
  Object.assign(find(selector), { value }).dispatchEvent(new Event('input', { bubbles: true }));
}

export async function choose(name) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([await (await fetch(name, { cache: 'no-store' })).blob()], name));
  Object.assign(find('#file'), { files: transfer.files }).dispatchEvent(new Event('change'));
}

/** Presses Save, and takes the file in place of the browser's own download. */
export async function save() {
  const { URL, HTMLAnchorElement } = frame.contentWindow;
  const saved = {};
  URL.createObjectURL = (blob) => (saved.blob = blob);
  HTMLAnchorElement.prototype.click = function () {
    saved.name = this.download;
  };
  click('#save');
  return { name: saved.name, text: await saved.blob?.text() };
}
