import { KINDS, type Kind } from '../../syntax/export/kinds.js';
import type { LayoutDescription, RecordDescription } from '../../syntax/export/layout.js';
import type { Describer } from './describe.js';
import { hasKind, type Choice } from './draft.js';
import { LIBRARY, OWNER, type Witness } from './evidence.js';
import type { Placement } from './placements.js';
import { lookalikesOf } from './rivals.js';
import { spread } from './sample.js';
import type { OpenQuestion, Settler } from './settler.js';
import { PASSWORD } from './slots.js';
import type { Survey } from './survey.js';
import type { Table } from './tables.js';
import { cameBack, type Return } from './trial.js';
import type { Doubt, LearnedCode, LearnedField } from './types.js';

const nameOf = (field: string): string => field.replace('@', '');
const records = (count: number): string => `${count} ${count === 1 ? 'record' : 'records'}`;

/** A piece of text of this length does not stand in two places by accident. */
const PIECE = 14;

function piecesOf(text: string): string[] {
  const pieces = Array.from({ length: Math.max(0, text.length - PIECE + 1) }, (_, start) =>
    text.slice(start, start + PIECE),
  );
  return pieces.filter((piece) => !piece.includes('  '));
}

function evidenceOf(placement: Placement, confirmed: boolean): Pick<LearnedField, 'source' | 'evidence'> {
  const { name, given, agreeing, conflicting, hits, filled, letters } = placement;
  const own = Object.entries(letters ?? {}).map(([letter, value]) => `${letter} for ${value || 'blank'}`);
  const ownLetters = own.length > 0 ? `; the site writes ${own.join(', ')}` : '';
  if (given) return { source: 'given', evidence: `as your layout gives it${ownLetters}` };
  if (name === PASSWORD) return { source: 'shape', evidence: 'what remains of the line; it is never shown' };
  if (agreeing > 0) {
    const others = conflicting > 0 ? `, another in ${conflicting}` : '';
    return { source: 'values', evidence: `the COBOL's value in ${records(agreeing)}${others}${ownLetters}` };
  }
  if (confirmed) return { source: 'regeneration', evidence: `less COBOL comes back without it${ownLetters}` };
  if (hits > 0)
    return { source: 'references', evidence: `a known code or form in ${hits} of ${records(filled)}` };
  return { source: 'shape', evidence: `its look in ${records(filled)}${ownLetters}` };
}

/** Says what was learned of each line code, and what was not. */
export class Account {
  private readonly open: OpenQuestion[];

  constructor(
    private readonly survey: Survey,
    private readonly describer: Describer,
    private readonly settler: Settler,
    private readonly returns: readonly Return[],
  ) {
    this.open = [...settler.open, ...survey.tables.flatMap((table) => this.contradictionsIn(table))];
  }

  get doubts(): Doubt[] {
    const withCobol = new Set(this.survey.evidence.programs.map(({ identity }) => identity.externalName));
    return this.open.map(({ table, fields, cause, programs }) => {
      const wanted = programs.filter((name) => !withCobol.has(name));
      const more = wanted.length > 3 ? `, or ${wanted.length - 3} others` : '';
      const byHand =
        'check it with `repac inspect`, and correct it in the layout or take it off its undecided list';
      return {
        code: this.describer.hidden.has(table) ? '' : this.codeOf(table),
        fields: fields.filter((field) => field !== 'unused').map(nameOf),
        message: cause,
        advice:
          wanted.length > 0
            ? `Add the COBOL of ${wanted.slice(0, 3).join(' or ')}${more}.`
            : `Add the COBOL of an unedited program that uses such a record, or ${byHand}.`,
      };
    });
  }

  /** The layout with its guesses marked, so that they are learned again and an audit can tell of them. */
  marked(description: LayoutDescription): LayoutDescription {
    const names = this.describer.namesOf(this.settler.draft);
    const marked = structuredClone(description);
    for (const { table, fields } of this.open) {
      const name = names.get(table);
      const record = name === undefined ? undefined : marked.records[name];
      if (record) {
        const guesses = fields
          .filter((field) => !field.startsWith('@'))
          .map((field) => [field, record.fields[field] ?? '']);
        const entries = guesses.length > 0 ? guesses : [['record', record.record ?? name]];
        record.undecided = {
          ...record.undecided,
          ...(Object.fromEntries(entries) as Record<string, string>),
        };
      } else if (!this.describer.hidden.has(table))
        marked.undecidedCodes = [...new Set([...(marked.undecidedCodes ?? []), this.codeOf(table)])];
    }
    return marked;
  }

  codes(description: LayoutDescription): LearnedCode[] {
    const names = this.describer.namesOf(this.settler.draft);
    return this.survey.tables
      .filter((table) => !this.describer.hidden.has(table))
      .map((table) => {
        const [choice, record] = [this.settler.draft.get(table), description.records[names.get(table) ?? '']];
        const placed = new Set([
          ...Object.keys({ ...record?.fields, ...record?.values }),
          OWNER,
          LIBRARY,
          PASSWORD,
        ]);
        return {
          code: this.codeOf(table),
          record: choice?.kind.name ?? (record ? 'overflow' : 'ignored'),
          records: table.members.length,
          fields: record ? this.fieldsOf(table, choice, record) : [],
          blank: choice?.slots.map(({ name }) => name).filter((name) => !placed.has(name)) ?? [],
          unused: record?.unused ?? [],
          lookalikes:
            choice && choice.kind !== KINDS.context
              ? lookalikesOf(choice).map((group) => group.map(nameOf))
              : [],
        };
      });
  }

  private codeOf(table: Table): string {
    return this.describer.codeOf(table, this.settler.draft.get(table));
  }

  private fieldsOf(table: Table, choice: Choice | undefined, record: RecordDescription): LearnedField[] {
    const isUndecided = (name: string): boolean =>
      this.open.some((open) => open.table === table && open.fields.includes(name));
    if (!choice)
      return Object.entries(record.fields).map(([name, columns]) => ({
        name,
        columns,
        source: table.given ? 'given' : 'shape',
        evidence: name === 'field' ? 'it holds the names of fields' : 'the rest of the record',
        undecided: false,
      }));
    const columns: Record<string, string | undefined> = {
      ...record.fields,
      [OWNER]: record.owner,
      [LIBRARY]: record.library,
    };
    const placed = choice.placements
      .toSorted((a, b) => a.start - b.start)
      .map((placement) => ({
        name: nameOf(placement.name),
        columns: columns[placement.name] ?? '',
        ...evidenceOf(placement, this.settler.confirmed.get(table)?.has(placement.name) === true),
        undecided: isUndecided(placement.name),
      }));
    const implied = Object.entries(choice.implied).map(([name, value]): LearnedField => ({
      name,
      columns: '',
      source: table.given?.record?.values?.[name] ? 'given' : 'regeneration',
      evidence: `the line code stands for ${value}`,
      undecided: isUndecided(name),
    }));
    return [...placed, ...implied];
  }

  /** What speaks against the layout as it stands, though no better one was found. */
  private contradictionsIn(table: Table): OpenQuestion[] {
    const choice = this.settler.draft.get(table);
    const question = (fields: string[], cause: string): OpenQuestion => ({
      table,
      fields,
      cause,
      programs: [],
    });
    if (!choice) {
      const cause = table.given && !table.given.record ? undefined : this.causeToRead(table);
      return cause ? [question([], cause)] : [];
    }
    const isVouchedFor = (placement: Placement): boolean =>
      choice.pairs.some((pair, record) => {
        const text = choice.sample.records[record]?.slice(placement.start, placement.end).trim();
        return (
          text &&
          pair?.values[placement.name] &&
          pair.programs.some((program) => cameBack(this.returns[program]))
        );
      });
    const contradicted = choice.placements.filter(
      (placement) =>
        placement.conflicting > placement.agreeing &&
        choice.kind !== KINDS.context &&
        !isVouchedFor(placement),
    );
    const unmeasured = [...this.survey.continuations.offsetsIn(choice)].filter(
      ([name, { first }]) => first === undefined && !table.given?.record?.fields[name],
    );
    return [
      ...contradicted
        .filter(({ name, slot }) => choice.slots[slot]?.form.type !== 'lineNumber' && name !== 'name')
        .map(({ name }) =>
          question(
            [name],
            `The COBOL has other values for its ${nameOf(name)}, and no program that shows them comes back.`,
          ),
        ),
      ...unmeasured.map(([name]) =>
        question([name], `Its ${name} goes on in overflow records, and no COBOL shows at which column.`),
      ),
    ];
  }

  /** Why an ignored table should not be. */
  private causeToRead(table: Table): string | undefined {
    if (table.overflow) return undefined;
    if (table.given)
      return `Its records have not the form of a ${table.given.kind?.title ?? 'overflow record'}, as your layout says.`;
    const { records, evidence } = this.survey;
    const texts = spread(table.members, 2000).map((index) => records[index] as string);
    const missing = this.settler.outcome.findings.find(
      ({ rule, subject }) =>
        rule.startsWith('missing-') && subject.length > 2 && texts.some((text) => text.includes(subject)),
    );
    if (missing) return 'It is ignored, but holds the code of an entity that the design lacks.';
    const isUndefined = ({ identity }: Witness, index: number): boolean =>
      this.returns[index]?.status === 'no-design' && texts.some((text) => text.includes(identity.code));
    if (!this.describer.hidden.has(table) && evidence.programs.some(isUndefined))
      return 'It is ignored, but holds the code of a program whose design was not found.';
    const pieces = new Set(spread(texts, 200).flatMap(piecesOf));
    for (const kind of Object.values(KINDS)) {
      if (!kind.owners) continue;
      const lost = evidence
        .rowsOf(kind)
        .filter(({ programs }) => !programs.some((program) => cameBack(this.returns[program])));
      const values = spread(lost, 2000).flatMap(({ values }) =>
        Object.values(values).map((value) => value ?? ''),
      );
      if (values.flatMap(piecesOf).some((piece) => pieces.has(piece)))
        return `It is ignored, but holds the text of a ${kind.title} of a program that does not come back.`;
    }
    if (this.describer.hidden.has(table)) return undefined;
    const quoted = [...evidence.kindsQuotedIn(spread(texts, 200))].find(
      (kind) =>
        !hasKind(this.settler.draft, kind) &&
        this.returnsShowing(kind).some(({ status }) => status !== 'identical'),
    );
    if (quoted)
      return `It is ignored, but holds the text of a ${quoted.title} of a program that does not come back as it is.`;
    // One program may owe its lines to an edit, unless the table also has their look.
    const lacking = Object.values(KINDS).find(
      (kind) => this.failingWithout(kind) > (table.matches.some((match) => match.kind === kind) ? 0 : 1),
    );
    return (
      lacking && `It is ignored, but may be the ${lacking.title} that a program needs in order to come back.`
    );
  }

  /** How many programs show a kind of line that the layout lacks. It is 0 if one of them comes back all the same. */
  private failingWithout(kind: Kind): number {
    if (!kind.owners || hasKind(this.settler.draft, kind)) return 0;
    const returns = this.returnsShowing(kind);
    return returns.some(cameBack) ? 0 : returns.length;
  }

  /** How the programs come back that have a design and show a record of this kind. */
  private returnsShowing(kind: Kind): Return[] {
    const showing = new Set(this.survey.evidence.rowsOf(kind).flatMap(({ programs }) => programs));
    return this.returns.filter(({ status }, index) => showing.has(index) && status !== 'no-design');
  }
}
