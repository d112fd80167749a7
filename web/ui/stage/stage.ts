import { html, nothing, type TemplateResult } from "lit";
import { explained } from "../glossary/explained.ts";
import type { Host } from "../host.ts";
import { playerControls } from "../player/controls.ts";
import { progressBar } from "../progress-bar.ts";
import { verdictLine } from "../verdict.ts";
import type { View } from "../view.ts";
import type { KeyMenu } from "./key-menu.ts";
import type { Showing } from "./showing.ts";

/** What the element adds to a view's own parts. */
export interface Surround {
  /** The stage's first line. */
  top?: unknown;
  /** After the player's buttons. */
  button?: unknown;
  /** Left out where a reader may not change the scenario. */
  keyMenu?: KeyMenu | undefined;
  /** Nothing travels, because the picture moves only to fit a new room. */
  isStill: boolean;
}

const shown = (part: unknown): boolean => Boolean(part) && part !== nothing;

/** The picture, with its verdict or sentence and its player. Together they fill the card. */
export function stage(host: Host, view: View, showing: Showing, surround: Surround): TemplateResult {
  const { t } = host;
  const { heading, verdict, picture, notes, sentence, sentences = 1, track, controls } = showing;
  const { top, button, keyMenu, isStill } = surround;
  const { player, main } = view;
  const isStale = main.error && main.outcome;
  const isTouchable = keyMenu && showing.keyActions && !isStale;
  const onClick = (event: Event): void => {
    if (!isTouchable) return;
    if ((event.target as Element).closest("[data-key]")) player?.pause();
    keyMenu.onClick(event, showing);
  };
  const seen = new Set<string>();
  const withTerms = (part: unknown): unknown => (host.isPresenting ? part : explained(t, part, seen));
  // The next sentence would take the word away.
  const pauseForTerm = ({ target }: Event): void => {
    if (track && (target as Element).closest(".term")) player?.pause();
  };
  // A step replaces the word, and the element would lose the keyboard with it.
  const leaveTerm = ({ target, key }: KeyboardEvent): void => {
    const word = (target as Element).closest(".narration .term");
    if (track && /^(Arrow(Left|Right)|Home|End)$/.test(key))
      word?.closest<HTMLElement>(".app")?.focus({ preventScroll: true });
  };
  const suited = showing.height ? `;--suited:${showing.height}` : "";
  return html`<section class="card stage ${isStale ? "kept" : ""} ${showing.asks ? "asks" : ""}" @click=${pauseForTerm} @keydown=${leaveTerm} .style=${`--motion:${isStill ? 0 : view.motionMs}ms${suited}`}>
    ${withTerms(top)}
    ${shown(heading) ? html`<div class="heading">${withTerms(heading)}</div>` : nothing}
    ${verdict ? withTerms(verdictLine(verdict, !shown(sentence))) : nothing}
    <div class="picture ${isTouchable ? "touchable" : ""}" part="picture" @click=${onClick}>
      <div class="canvas">${picture}</div>
      ${isTouchable ? keyMenu.render(showing) : nothing}${progressBar(t, main)}
      ${isStale ? html`<p class="stale">${t.text("page.stale")}</p>` : nothing}
    </div>
    ${shown(notes) ? html`<div class="small-print">${notes}</div>` : nothing}
    ${shown(sentence) ? html`<div id="sentence" class="narration" part="narration" role="status" .style=${`--sentences:${sentences}`}><p>${withTerms(sentence)}</p></div>` : nothing}
    ${shown(controls) ? html`<div class="controls">${withTerms(controls)}</div>` : nothing}
    ${track && player ? playerControls(host, player, track, button) : nothing}
  </section>`;
}
