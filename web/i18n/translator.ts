import type { Fix, Notice, StatedFix } from "../contract/types.ts";
import type { en } from "./en.ts";

/** Each subject adds its English messages here, so that the compiler knows their ids. */
export interface Messages {
  common: typeof en;
}

export type MessageId = { [Part in keyof Messages]: keyof Messages[Part] }[keyof Messages];
export type Catalogue = Record<MessageId, string>;
export type Language = "en" | "de" | "da";
export type MessageArgs = Readonly<Record<string, string | number>>;

export interface Phrase {
  text: string;
  strong: boolean;
  /** The same with its arguments blanked out, letter for letter, since they may be a user's words. */
  wording?: string;
}

/** Arguments that the core writes out as exact decimals. Any other text may be a user's, and stays as it is. */
const DECIMAL_ARGS = ["share", "working"];
/** In a notice these are the core's too; in other messages they may be formatted already. */
const DECIMAL_NOTICE_ARGS = ["limit", "next"];

/**
 * Turns ids into sentences. In a message, `{name}` is an argument, `{n|key|keys}` the singular or plural
 * by the argument n, `{name,}` a number with its thousands grouped, `{name:prefix}` the message
 * `prefix.NAME`, and `**…**` is emphasis.
 */
export class Translator {
  readonly language: string;
  readonly #unread: (() => Partial<Catalogue>)[];
  readonly #read = {} as Catalogue;
  /** By their options. Making one costs far more than using it. */
  readonly #formats = new Map<string, Intl.NumberFormat>();

  constructor(language: string, load: () => Partial<Catalogue>) {
    this.language = language;
    this.#unread = [load];
  }

  /** `load` is called when a message is next asked for. */
  add(load: () => Partial<Catalogue>): void {
    this.#unread.push(load);
  }

  get #catalogue(): Catalogue {
    while (this.#unread.length > 0) Object.assign(this.#read, this.#unread.shift()?.());
    return this.#read;
  }

  get ids(): string[] {
    return Object.keys(this.#catalogue);
  }

  has(id: string): id is MessageId {
    return Object.hasOwn(this.#catalogue, id);
  }

  /** Emphasis is found before arguments go in, so users' text is never read as markup. */
  phrases(id: MessageId, args: MessageArgs = {}): Phrase[] {
    return this.#catalogue[id].split("**").map((part, index) => ({
      text: this.#fill(part, args),
      strong: index % 2 === 1,
      wording: this.#fill(part, args, (text) => "_".repeat(text.length)),
    }));
  }

  text(id: MessageId, args: MessageArgs = {}): string {
    return this.#fill(this.#catalogue[id].replaceAll("**", ""), args);
  }

  /** For ids that are put together from what the core reports. */
  lookUp(id: string, args: MessageArgs = {}): string {
    return this.has(id) ? this.text(id, args) : id;
  }

  /** Advice gives way to fixes: with those, a message `brief.CODE` is used if there is one. */
  notice({ code, args, fixes }: Notice): string {
    const shown = Object.entries(args ?? {}).map(([name, value]) => [
      name,
      typeof value === "string" && DECIMAL_NOTICE_ARGS.includes(name) ? this.decimals(value) : value,
    ]);
    return this.lookUp(
      fixes && this.has(`brief.${code}`) ? `brief.${code}` : code,
      Object.fromEntries(shown),
    );
  }

  fixes({ fixes = [] }: Notice): (StatedFix & Fix)[] {
    return fixes.map((fix) => ({ ...fix, label: this.lookUp(fix.code, fix.args) }));
  }

  list(items: string[]): string {
    // British English has no comma before "and".
    return new Intl.ListFormat(this.language === "en" ? "en-GB" : this.language).format(items);
  }

  number(value: number, decimals = 0): string {
    return this.rounded(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  }

  rounded(value: number, digits: Intl.NumberFormatOptions): string {
    const key = JSON.stringify(digits);
    const format = this.#formats.get(key) ?? new Intl.NumberFormat(this.language, digits);
    this.#formats.set(key, format);
    return format.format(value);
  }

  /**
   * A computed number or line of working, with this language's decimal sign and all its digits. Beside a
   * decimal comma, semicolons part a function's arguments. Not for keys, or for numbers that are formatted already.
   */
  decimals(computed: string | number): string {
    const text = String(computed);
    if (!/\d\.\d/.test(text) || this.number(0.5, 1).includes(".")) return text;
    return text.replaceAll(", ", "; ").replace(/(\d)\.(?=\d)/g, "$1,");
  }

  #fill(template: string, args: MessageArgs, quote = (text: string): string => text): string {
    const placeholder = /\{(\w+)(,)?(?:\|([^|}]*)\|([^|}]*)|:([\w.]+))?\}/g;
    return template.replace(
      placeholder,
      (whole, name: string, grouped?: string, one?: string, many?: string, prefix?: string) => {
        const value = args[name];
        if (value === undefined) return whole;
        if (prefix) return this.lookUp(`${prefix}.${value}`);
        if (one !== undefined) return String(value) === "1" ? one : (many ?? "");
        if (typeof value === "number") return grouped ? this.number(value) : this.decimals(value);
        // A count too large for a number comes as "4.6·10^18".
        const isHuge = grouped && String(value).includes("·10");
        return quote(isHuge || DECIMAL_ARGS.includes(name) ? this.decimals(value) : String(value));
      },
    );
  }
}
