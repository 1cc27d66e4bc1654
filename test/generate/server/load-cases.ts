import { readdirSync } from 'node:fs';

/** Adds the `.cases.ts` files of some folders of test/ to the calling suite. A suite for each would load and warm up all of src/ again. */
export async function loadCases(...folders: string[]) {
  for (const folder of folders)
    for (const file of readdirSync(new URL(`../../${folder}/`, import.meta.url)).sort())
      if (file.endsWith('.cases.ts')) await import(`../../${folder}/${file}`);
}
