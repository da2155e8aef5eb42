/** One option. Its flag, help, type, validation, stored form and row in the reference come from this. */
export interface Option<Given = unknown, Value = unknown> {
  /** One sentence, with no capital and no full stop. */
  readonly help: string;
  /** The word for its value in the help. A switch has none. */
  readonly placeholder?: string;
  /** What a program may give, in words. */
  readonly takes: string;
  readonly choices?: readonly string[];
  readonly isNumeric?: boolean;
  /** What its value names, so that a form can offer the columns or ask for a file. */
  readonly names?: 'column' | 'table';
  /** For an option with several values: whether one flag holds one of them, or many between commas. */
  readonly repeats?: 'flags' | 'commas';
  readonly default?: Value;
  /** Whether a result stores it as it is given. Otherwise only a job that it matters to stores it. */
  readonly isStored: boolean;
  /** A flag's text as a program would give it, after any earlier use of the same flag. */
  fromText?(name: string, text: string, earlier: Given | undefined): Given;
  /** A stored value as a program would give it, where the two differ. */
  fromStored?(stored: unknown): unknown;
  /** The value in force. Throws an OptionError that says what is expected. */
  check(name: string, given: unknown): Value;
}

export type Declarations = Readonly<Record<string, Option>>;

/** The options as a program gives them. */
export type Given<Declared> = {
  readonly [Name in keyof Declared]?: Declared[Name] extends Option<infer Type> ? Type : never;
};

/** The options once they are checked, with their defaults. */
export type Checked<Declared> = {
  readonly [Name in keyof Declared]: Declared[Name] extends Option<unknown, infer Type>
    ? Type
    : never;
};
