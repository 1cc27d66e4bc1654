/** What repac refuses to go beyond. Each limit is far above real use. */
export const LIMITS = {
  /** Bytes in one file. Node cannot hold a text of 512 MB. */
  fileBytes: 500 * 1024 * 1024,
  /** Lines in one file. */
  fileLines: 20_000_000,
  /** Characters in one line or record: the most that a z/OS record holds. */
  lineLength: 32_760,
  /** Bytes that one archive unpacks to, those of the archives inside it included. */
  archiveBytes: 1024 * 1024 * 1024,
  /** How many times its own size an archive may unpack to. COBOL packs to about a tenth. */
  archiveRatio: 100,
  /** Bytes that any archive may unpack to, whatever the ratio. */
  archiveFreeBytes: 32 * 1024 * 1024,
  /** Members of one archive. */
  archiveMembers: 50_000,
  /** Archives inside one another. */
  archiveDepth: 3,
  /** Tokens in one COBOL sentence or data entry. */
  sentenceTokens: 100_000,
  /** Tokens in one customized SQL access. */
  sqlTokens: 20_000,
  /** Levels of groups and called Segments inside one another: COBOL's level numbers leave room for no more. */
  nesting: 38,
  /** Items in one Segment, those of called Segments included. */
  segmentItems: 100_000,
  /** Lines that Macros may bring into one program. */
  macroLines: 1_000_000,
} as const;

export const TOO_LARGE = `The file is larger than ${LIMITS.fileBytes / 2 ** 20} MB, which is the limit. Split it.`;
