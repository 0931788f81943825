import { readdirSync, readFileSync } from 'node:fs';

/** The licence of every package among these modules. */
export function notices(modules: string[]): string {
  const folders = new Set(
    modules.flatMap((id) => id.replaceAll('\\', '/').match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []),
  );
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
