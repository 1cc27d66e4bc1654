/** The two experiments: against GnuCOBOL, and against an interpreter of each way to run PERFORM. */
import { compareFiles } from '../../../src/compare/index.js';
import { controlFlow, proveEquivalent } from '../../../src/flow/index.js';
import { linesOf, parsed } from '../support.js';
import { outputsOf } from './compiler.js';
import { edited, regrouped } from './edits.js';
import { MODELS, traceOf } from './interpreter.js';
import { linesOfSource, randomFor, randomSource, tangledSource, type Source } from './programs.js';

const EDITS_OF_EACH = 20;

function familyOf(seed: number) {
  const random = randomFor(seed);
  const original = randomSource(random, [0, 0, 10, 35][seed % 4]!);
  return { original, variants: Array.from({ length: EDITS_OF_EACH }, () => edited(original, random)) };
}

function tangledFamilyOf(seed: number) {
  const random = randomFor(seed);
  const original = tangledSource(random);
  return { original, variants: Array.from({ length: 5 }, () => regrouped(original, random)) };
}

const shown = (seed: number, original: Source, variant: Source, detail: string) =>
  [`Seed ${seed}: ${detail}`, ...linesOfSource(original), '--- edited ---', ...linesOfSource(variant)].join(
    '\n',
  );

/**
 * Runs every edit that the proof or `diff` calls clean. The other edits cannot break the property, so only one in ten
 * of them is run, to show that the runs do tell programs apart. Batches take GnuCOBOL's two PERFORM models in turn.
 */
export function compilerTrial(firstSeed: number, edits: number, folder: string) {
  const counts = { edits: 0, clean: 0, otherRun: 0, otherRanDifferently: 0 };
  const faults: string[] = [];
  const refused: string[] = [];
  for (let seed = firstSeed, batches = 0; counts.edits < edits;) {
    const batch: { seed: number; source: Source; original?: number; isClean?: boolean }[] = [];
    for (; counts.edits < edits && batch.length < 150; seed++) {
      const { original, variants } = familyOf(seed);
      const rank = batch.push({ seed, source: original }) - 1;
      const lines = linesOfSource(original);
      const program = parsed(lines);
      for (const source of variants) {
        const other = linesOfSource(source);
        const { status } = compareFiles(linesOf(lines), linesOf(other));
        const isClean =
          proveEquivalent(program, parsed(other)).proved || status === 'identical' || status === 'equivalent';
        if (++counts.edits % 10 === 0 || isClean) batch.push({ seed, source, original: rank, isClean });
      }
    }
    const outputs = outputsOf(
      batch.map(({ source }) => source),
      batches++ % 2 === 0 ? '-fperform-osvs' : '-fno-perform-osvs',
      folder,
    );
    for (const [rank, { seed, source, original, isClean }] of batch.entries()) {
      if (original === undefined) {
        if (outputs[rank] === undefined)
          faults.push(shown(seed, source, source, 'the original does not compile'));
        continue;
      }
      const [before, after] = [outputs[original], outputs[rank]];
      if (!isClean) {
        counts.otherRun += Number(after !== undefined);
        counts.otherRanDifferently += Number(after !== undefined && after !== before);
        continue;
      }
      counts.clean++;
      if (after === undefined) refused.push(shown(seed, batch[original]!.source, source, 'refused'));
      else if (after !== before)
        faults.push(shown(seed, batch[original]!.source, source, `\n${before}${after}`));
    }
  }
  return { ...counts, cleanButRefused: refused.length, faults, refused };
}

/** Checks the proof, what `reachable` says, and that all models agree on a program without mines. */
export function interpreterTrial(firstSeed: number, edits: number) {
  const counts = { edits: 0, proved: 0, provedWithMines: 0, toldApartByModel: 0 };
  const faults: string[] = [];
  const runs = MODELS.flatMap((model) => [1, 2, 3, 4].map((seed) => ({ model, seed })));
  for (let seed = firstSeed; counts.edits < edits; seed++) {
    const { original, variants } = (seed % 5 === 0 ? familyOf : tangledFamilyOf)(seed);
    const program = parsed(linesOfSource(original));
    const flow = controlFlow(program);
    const expected = runs.map((run) => traceOf(flow, run.model, run.seed));
    if (expected.some(({ visited }) => [...visited].some((id) => !flow.reachable[id])))
      faults.push(shown(seed, original, original, 'unreachable code ran'));
    const modelsDiffer = expected.some(({ trace }, rank) => trace !== expected[rank % 4]!.trace);
    counts.toldApartByModel += Number(modelsDiffer);
    if (modelsDiffer && flow.mines.length === 0 && !flow.fixedLabels)
      faults.push(shown(seed, original, original, 'a mine was missed'));
    for (const variant of variants) {
      counts.edits++;
      const other = parsed(linesOfSource(variant));
      if (!proveEquivalent(program, other).proved) continue;
      counts.proved++;
      counts.provedWithMines += Number(flow.mines.length > 0);
      const differing = runs.find(
        (run, rank) => traceOf(controlFlow(other), run.model, run.seed).trace !== expected[rank]!.trace,
      );
      if (differing) faults.push(shown(seed, original, variant, `it differs under ${differing.model}`));
    }
  }
  return { ...counts, faults };
}
