// A lesson's text as templates. Nothing in it is ever read as HTML.
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { pressByKey, termButton, withTerms } from "../../ui/glossary/terms.ts";
import type { Host } from "../../ui/host.ts";
import { plainText } from "../lesson/text.ts";
import type { Action, Piece, Tag, Text } from "../lesson/types.ts";
import { type Maths, mathsTree, sourceOf } from "../run/tex.ts";
import { faultOf, spelled, type Values } from "../run/values.ts";

const TAGS: Record<Tag, (content: unknown) => unknown> = {
  p: (content) => html`<p>${content}</p>`,
  b: (content) => html`<b>${content}</b>`,
  i: (content) => html`<i>${content}</i>`,
  s: (content) => html`<s>${content}</s>`,
  ul: (content) => html`<ul>${content}</ul>`,
  li: (content) => html`<li>${content}</li>`,
  blockquote: (content) => html`<blockquote>${content}</blockquote>`,
  h3: (content) => html`<h3>${content}</h3>`,
  pre: (content) => html`<pre>${content}</pre>`,
  code: (content) => html`<code>${content}</code>`,
  br: () => html`<br>`,
  table: (content) => html`<table class="data">${content}</table>`,
  tr: (content) => html`<tr>${content}</tr>`,
  th: (content) => html`<th scope="col">${content}</th>`,
  td: (content) => html`<td>${content}</td>`,
};

const inlineButton = (classes: string, content: unknown, act: () => void): unknown =>
  html`<span class=${classes} role="button" tabindex="0" @click=${act} @keydown=${pressByKey}>${content}</span>`;

function signsAfter(maths: Piece | undefined, words: Piece | undefined): string {
  const follows = maths?.kind === "maths" && !maths.isDisplay && words?.kind === "words";
  return (follows && /^[.,:;?!)]+/.exec(words.text)?.[0]) || "";
}

/** Writes the texts of one page, on which each word of the glossary is marked once. */
export class Writer {
  readonly #host: Host;
  readonly #act: (actions: Action[]) => void;
  readonly #seen = new Set<string>();

  constructor(host: Host, act: (actions: Action[]) => void) {
    this.#host = host;
    this.#act = act;
  }

  /** `isBare` inside a title or a control, where no word may be a button. */
  write(text: Text, values: Values, isBare = false): unknown[] {
    return text.map((piece, at) => {
      // A line may break after mathematics even where a full stop follows.
      const [own, next] = [signsAfter(text[at - 1], piece), signsAfter(piece, text[at + 1])];
      const rest = piece.kind === "words" ? { ...piece, text: piece.text.slice(own.length) } : piece;
      const written = this.#piece(rest, values, isBare);
      return next ? html`<span class="unbroken">${written}${next}</span>` : written;
    });
  }

  #piece(piece: Piece, values: Values, isBare: boolean): unknown {
    const host = this.#host;
    const { t } = host;
    const inner = (bare = true): unknown =>
      "content" in piece ? this.write(piece.content, values, bare) : nothing;
    switch (piece.kind) {
      case "words":
        return isBare || host.isPresenting ? piece.text : withTerms(t, piece.text, this.#seen);
      case "value": {
        const value = values.get(piece.formula);
        const fault = faultOf(value);
        return fault ? html`<span class="faulty" title=${t.notice(fault)}>?</span>` : spelled(t, value);
      }
      case "maths":
        return this.#maths(piece, values);
      case "element":
        // A term in bold is being defined, and needs no explanation on this page.
        if (piece.tag === "b") withTerms(t, plainText(piece.content), this.#seen);
        return TAGS[piece.tag](inner(isBare || ["b", "code", "pre"].includes(piece.tag)));
      case "numbered":
        return html`<ol start=${piece.start}>${inner(isBare)}</ol>`;
      case "link":
        return isBare
          ? inner()
          : html`<a href=${piece.href} target="_blank" rel="noopener noreferrer">${inner()}</a>`;
      case "do":
        return isBare ? inner() : inlineButton("link drives", inner(), () => this.#act(piece.actions));
      case "lesson":
        return isBare
          ? inner()
          : inlineButton("link", inner(), () => host.visit({ view: "lesson", lesson: piece.name }));
      case "term":
        return isBare ? inner() : termButton(plainText(piece.content), piece.means);
    }
  }

  #maths(piece: Maths, values: Values): unknown {
    const source = sourceOf(this.#host.t, piece, values);
    const typeset = (): unknown => {
      try {
        return mathsTree(source, piece.isDisplay).toNode();
      } catch (thrown) {
        return html`<code class="faulty" title=${String(thrown)}>${source}</code>`;
      }
    };
    return guard([source, piece.isDisplay], typeset);
  }
}
