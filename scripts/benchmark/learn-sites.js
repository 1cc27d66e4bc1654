// Writes a design in the layout of an invented site, for the tests and the benchmark of `repac learn`.
// It imports nothing of repac: the caller gives it the table of kinds and the default layout.

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const DIGITS = '0123456789';
export const PASSWORD = 'QZJXWKVY';
/** The fields for which a site may have its own letters. */
const LETTERED = [
  'dataStructureCall.ioMode',
  'dataStructureCall.usage',
  'dataStructureCall.organization',
  'dataElement.usage',
  'segmentCall.organization',
  'screenField.nature',
  'program.kind',
];

function randomOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  const pick = (items) => items[below(items.length)];
  const shuffled = (items) =>
    [...items]
      .map((item) => [next(), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);
  const word = (length, alphabet = LETTERS) => Array.from({ length }, () => pick(alphabet)).join('');
  return { below, pick, shuffled, word, chance: (percent) => below(100) < percent };
}

/** The habits of a site. Any of them can be set by the caller. */
function habitsOf(random, seed) {
  const tables = seed % 2 === 1;
  return {
    tables,
    codeWidth: tables ? 6 : random.pick([0, 2, 2]),
    action: tables ? random.pick(['X', 'X', undefined]) : random.pick([' ', ' ', 'X', undefined]),
    libraryInRecord: tables && random.chance(40),
    ownerAnywhere: tables && random.chance(25),
    impliedKinds: tables && random.chance(50),
    blankPadded: random.chance(30),
    zeroFilled: random.chance(30),
    ownLetters: random.chance(25),
    unknownTables: random.below(4),
    header: random.chance(50),
    stamp: tables && random.chance(40),
    ebcdic: random.chance(40),
    numberedCodes: tables && random.chance(20),
    sequenceNumbers: tables && random.chance(15),
  };
}

/** Each record of a design, with its kind, its library and its owner. */
function* recordsOf(design, kinds) {
  const libraries = new Set(
    Object.values(kinds).flatMap(({ entities }) => (design[entities] ?? []).map(({ library }) => library)),
  );
  for (const library of libraries) {
    const context = design.contexts.find((context) => context.library === library);
    yield { kind: kinds.context, library, row: { ...context, library, password: PASSWORD } };
    for (const kind of Object.values(kinds))
      for (const row of (design[kind.entities] ?? []).filter((entity) => entity.library === library)) {
        yield { kind, library, row };
        for (const line of Object.values(kinds).filter(({ owners }) => owners?.includes(kind.entities)))
          for (const held of [row[line.property] ?? []].flat())
            yield { kind: line, library, row: held, owner: row, ownerKind: kind };
      }
  }
}

class Site {
  constructor(seed, habits, standard) {
    this.random = randomOf(seed);
    this.habits = { ...habitsOf(this.random, seed), ...habits };
    this.standard = standard;
    this.length = this.habits.tables ? 310 : 80;
    this.codes = [];
    this.shapes = new Map();
    this.letters = new Map();
  }

  newCode() {
    const { random, habits } = this;
    for (;;) {
      const width = habits.codeWidth || random.pick([1, 2, 2]);
      const code = habits.numberedCodes
        ? `${random.pick(['CS', 'EL', 'PG', 'SG', 'MC', 'DB', random.word(2)])}${random.below(10)}0`
        : habits.tables
          ? random.pick(['PGM', 'SEG', 'RUB', 'ECR', random.word(3)]) +
            random.pick(['DEF', 'LIG', random.word(3), random.word(3)])
          : random.word(width, LETTERS + DIGITS);
      if (!this.codes.some((other) => other.startsWith(code) || code.startsWith(other)))
        return this.codes[this.codes.push(code) - 1];
    }
  }

  tableOf({ kind, row, owner, ownerKind }) {
    const { tables, impliedKinds } = this.habits;
    if (!tables) return kind.name;
    const implied = impliedKinds ? (row.kind ?? owner?.kind ?? '') : '';
    return `${kind.name} ${kind.owners?.length > 1 && kind.name !== 'profileLine' ? ownerKind.name : ''} ${implied}`;
  }

  /** Shuffles the fields, widens some, and leaves gaps, as far as the record has room. */
  shapeOf(name, widths, code = this.newCode()) {
    const { random, habits } = this;
    let column =
      (habits.action === undefined ? 0 : 1) +
      (habits.libraryInRecord ? 7 : 0) +
      (habits.sequenceNumbers ? 6 : 0);
    const codeStart = column;
    column += habits.tables ? 10 : habits.codeWidth || code.length;
    const key = habits.ownerAnywhere
      ? undefined
      : ['@owner', 'code'].find(
          (field) => habits.tables && field in widths && !(field === 'code' && '@owner' in widths),
        );
    const order = [
      ...(key ? [key] : []),
      ...random.shuffled(Object.keys(widths).filter((field) => field !== key)),
    ];
    let room = this.length - (habits.stamp ? 8 : 0) - column - Object.values(widths).reduce((a, b) => a + b);
    const spare = (most) => {
      const taken = Math.max(0, Math.min(room, random.chance(35) ? 1 + random.below(most) : 0));
      room -= taken;
      return taken;
    };
    const fields = order.map((field) => {
      if (field !== key) column += spare(habits.tables ? 6 : 2);
      const width =
        field === key ? 8 : widths[field] + (widths[field] > 6 && field !== 'user' ? spare(4) : 0);
      column += width;
      return { field, start: column - width, width };
    });
    return { name, code, codeStart, fields };
  }

  widthsOf(kind, records) {
    const widths = {};
    for (const [field, columns] of Object.entries(this.standard.records[kind.name].fields)) {
      const [first, last = first] = columns.split('-').map(Number);
      const longest = this.habits.tables
        ? records.reduce((most, { row }) => Math.max(most, String(row[field] ?? '').length), 0)
        : 0;
      widths[field] = Math.max(last - first + 1, longest);
    }
    if (this.habits.impliedKinds && this.habits.tables) delete widths.kind;
    if (this.habits.libraryInRecord && kind.name === 'context') delete widths.library;
    // A card with a code of two letters has one column less than the default layout.
    const widest = Object.keys(widths).reduce((a, b) => (widths[b] > widths[a] ? b : a));
    widths[widest] -= Math.max(0, Object.values(widths).reduce((a, b) => a + b) - (this.length - 3));
    return this.habits.tables && kind.owners ? { ...widths, '@owner': 6 } : widths;
  }

  textOf(kind, field, value, width) {
    const { blankPadded, zeroFilled, ownLetters } = this.habits;
    if (typeof value === 'number')
      return value || zeroFilled ? String(value).padStart(width, blankPadded ? ' ' : '0') : '';
    if (field === 'number' && blankPadded && /^\d+$/.test(value))
      return value.replace(/^0+(?=\d)/, (zeros) => ' '.repeat(zeros.length));
    const name = `${kind}.${field}`;
    if (!ownLetters || !value || !LETTERED.includes(name)) return value ?? '';
    if (!this.letters.has(name))
      this.letters.set(name, this.random.chance(50) ? this.random.shuffled(LETTERS + DIGITS) : undefined);
    return this.letters.get(name)?.[(LETTERS + DIGITS).indexOf(value)] ?? value;
  }

  /** One record, then its overflow records. */
  write(shape, values, library) {
    const { action, libraryInRecord, stamp } = this.habits;
    const sequence = this.habits.sequenceNumbers
      ? String((this.written = (this.written ?? 0) + 1) % 1e6).padStart(6, '0')
      : '';
    let text = sequence + (action ?? '') + (libraryInRecord ? `${library.padEnd(3)}0412` : '') + shape.code;
    const more = [];
    for (const { field, start, width } of shape.fields) {
      const value = this.textOf(shape.name, field, values[field], width);
      text = text.padEnd(start) + value.slice(0, width);
      for (let offset = width; offset < value.length; offset += room(this.overflow)) {
        this.overflow ??= this.shapeOf('overflow', { field: 21, text: 50 });
        more.push(
          ...this.write(
            this.overflow,
            { field, text: value.slice(offset, offset + room(this.overflow)) },
            library,
          ),
        );
      }
    }
    return [stamp ? `${text.padEnd(this.length - 8)}20240131` : text.trimEnd(), ...more];
  }

  /** Records that repac has no use for: texts, keywords and the like, some of them about real entities. */
  unknownRecords(records) {
    const { random, habits } = this;
    const definitions = records.filter(({ kind }) => kind.entities);
    return Array.from({ length: habits.unknownTables }, (_, table) => {
      const shape = this.shapeOf('unknown', { code: 6, number: 3, text: 40, flag: 1 });
      const isAbout = random.chance(50);
      return Array.from({ length: 1 + random.below(12) }, (_, rank) => {
        const { row, library } = random.pick(definitions);
        const text = `${random.pick(['SEE', 'NOTE ON', 'ABOUT'])} ${random.word(5)} ${random.word(2 + random.below(7))}`;
        const values = {
          code: isAbout ? row.code : `TX${random.word(4)}`,
          number: `${rank + 1}0`.padStart(3, '0'),
          text,
          flag: random.pick(['', 'K']),
        };
        return { shape, values, library, table };
      });
    }).flat();
  }

  headerLines(records) {
    const { row, library } = records.findLast(({ kind }) => kind.entities);
    if (!this.habits.header) return [];
    if (!this.habits.tables) return ['PACX EXTRACTION 2024-01-31', `LIBRARY ${library}   PAGE 1`];
    const requests = records
      .filter(({ kind }) => kind.name === 'program')
      .slice(0, 30)
      .map(({ row }) => `RQ PGM ${row.code.padEnd(8)}${library}0412`);
    return [` *DEMO    ${PASSWORD}${library}0412   EXTR 1`, ` W1EX   P${row.code}`, ' O', ...requests];
  }
}

const room = (shape) => shape.fields.find(({ field }) => field === 'text').width;

/** The lines of a design in the layout of site number `seed`: cards for an even seed, tables for an odd one. */
export function siteExport(design, { kinds, standard }, seed, habits = {}) {
  const site = new Site(seed, habits, standard);
  const { random } = site;
  const records = [...recordsOf(design, kinds)];
  const byTable = new Map();
  for (const record of records) {
    record.table = site.tableOf(record);
    if (!byTable.has(record.table)) byTable.set(record.table, []);
    byTable.get(record.table).push(record);
  }
  for (const [table, members] of byTable) {
    const { kind } = members[0];
    const usual =
      kind.name === 'context' &&
      random.chance(70) &&
      !site.habits.numberedCodes &&
      (site.habits.tables ? 'ASSIGN' : '*');
    site.shapes.set(table, site.shapeOf(kind.name, site.widthsOf(kind, members), usual || undefined));
  }
  const entries = records.map(({ table, row, owner, library }) => ({
    shape: site.shapes.get(table),
    values: { ...row, '@owner': owner?.code },
    library,
  }));
  for (const unknown of site.unknownRecords(records)) {
    const first = entries.findIndex(({ library }) => library === unknown.library);
    const last = entries.findLastIndex(({ library }) => library === unknown.library);
    entries.splice(first + 1 + random.below(last - first + 1), 0, unknown);
  }
  if (site.habits.tables) {
    const libraries = [...new Set(entries.map(({ library }) => library))];
    const context = ({ library }) => (site.habits.libraryInRecord ? 0 : libraries.indexOf(library));
    const table = ({ shape }) => (shape.name === 'context' ? '' : shape.code);
    entries.sort(
      (a, b) => context(a) - context(b) || (table(a) < table(b) ? -1 : Number(table(a) > table(b))),
    );
  }
  const lines = [
    ...site.headerLines(records),
    ...entries.flatMap(({ shape, values, library }) => site.write(shape, values, library)),
  ];
  return { lines, recordLength: site.length, habits: site.habits, shapes: [...site.shapes.values()] };
}
