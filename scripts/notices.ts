import { readdirSync, readFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';

/** The licence of every package that went into the bundles. */
export function notices(bundles: Metafile[]): string {
  const inputs = bundles.flatMap((bundle) => Object.keys(bundle.inputs));
  const folders = new Set(inputs.flatMap((input) => input.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
  return [...folders]
    .sort()
    .map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      // The loader's package has no licence file of its own: it is part of AssemblyScript.
      const home = name === '@assemblyscript/loader' ? 'node_modules/assemblyscript' : folder;
      const files = readdirSync(home).filter((file) => /^(licen[cs]e|notice)/i.test(file));
      const texts = files.map((file) => readFileSync(`${home}/${file}`, 'utf8'));
      return [`# ${name} ${version} (${license})`, ...texts].join('\n\n');
    })
    .join('\n\n');
}
