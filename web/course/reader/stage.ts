// A page's picture, with as much of its view as the page asks for.

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import type { Frame } from "../../app/course/course.ts";
import { without } from "../../contract/fields.ts";
import { placeholder } from "../../ui/banner.ts";
import { typedValue } from "../../ui/form.ts";
import type { Host } from "../../ui/host.ts";
import { marked, pickedBy } from "../../ui/practice/marks.ts";
import type { Showing } from "../../ui/stage/showing.ts";
import { stage } from "../../ui/stage/stage.ts";
import type { Page, Picture } from "../lesson/types.ts";
import { inputsAfter } from "../run/changes.ts";
import type { Reader } from "./reader.ts";
import type { Writer } from "./text.ts";

function slider(reader: Reader, page: Page, writer: Writer, { t }: Host): unknown {
  if (!page.slider) return nothing;
  const { name, label, values } = page.slider;
  const value = inputsAfter(page, reader.changes)[name] ?? "";
  const move = (event: Event): void => reader.change({ [name]: values[Number(typedValue(event))] });
  return html`<div class="slider ${reader.isAsking ? "waits" : ""}">
    <label for="lesson-slider">${writer.write(label, reader.values, true)} <b>${t.decimals(value)}</b></label>
    <input id="lesson-slider" type="range" min="0" max=${values.length - 1} .value=${live(String(values.indexOf(value)))}
      data-own-keys aria-valuetext=${t.decimals(value)} @input=${move}>
  </div>`;
}

function answerable(reader: Reader, picture: unknown): unknown {
  const { question, answered, isAsking, isAltered } = reader;
  const picks = question?.click;
  const pick = (event: Event): void => {
    const given = picks && !isAltered && pickedBy(event, picks);
    if (given) void reader.answer(given);
  };
  // Once the answer has been played, the picture shows it, and a mark would only cover it.
  const isPlayed =
    !isAsking && question?.sequel.some(({ verb }) => verb === "play") && !reader.picture.view.player?.playing;
  const marks =
    picks && answered && !isAltered && !isPlayed ? [{ picks, value: answered.given, right: !isAsking }] : [];
  return html`<div class="scene" data-picks=${(isAsking && picks) || ""} @click=${pick} ${marked(marks)}>${picture}</div>`;
}

export function showingOf(reader: Reader, { parts }: Picture, { t, room }: Host): Showing {
  const { view } = reader.picture;
  const { outcome, error } = view.main;
  if (!outcome || room.width === 0) return { picture: placeholder(t, Boolean(error)) };
  const showing = view.show(outcome);
  if (reader.picture.isPractice) return showing;
  const { question, isAsking } = reader;
  // The player would show the answer to a question about steps that the picture already has.
  const isHeld =
    isAsking &&
    question?.sequel.length &&
    question.sequel.every((action) => !("name" in action) || action.name === "step");
  return {
    picture: answerable(reader, showing.picture),
    verdict: parts.verdict && !isAsking ? showing.verdict : undefined,
    notes: parts.notes && showing.notes,
    sentence: parts.sentence && showing.sentence,
    sentences: showing.sentences,
    track: parts.player && !isHeld && view.player?.timeline.last ? showing.track : undefined,
    controls: parts.controls && !isAsking ? showing.controls : undefined,
  };
}

export function lessonStage(
  host: Host,
  reader: Reader,
  showing: Showing,
  writer: Writer,
  frame: Frame,
): unknown {
  const { t } = host;
  const { picture, page } = reader;
  const { view, name } = picture;
  if (!page?.picture) return nothing;
  const open = (): void =>
    host.visit({
      ...without(picture.fields, "step"),
      ...(view.player?.timeline.last && { step: String(view.player.step) }),
    });
  const tab = t.text(`view.${name}`);
  const top = html`<div class="top">
    <p class="summary">${page.picture.parts.summary && !showing.heading ? view.summary() : nothing}</p>
    <div class="switches">
      <button id="open-view" @click=${open}>${host.isPresenting ? tab : t.text("lesson.open", { view: tab })} →</button>${frame.switches}
    </div>
  </div>`;
  const controls = page.slider
    ? html`${slider(reader, page, writer, host)}${showing.controls}`
    : showing.controls;
  const drawn = stage(picture.host, view, { ...showing, controls }, { top, isStill: frame.isStill });
  return keyed(name, html`<div class="lesson-stage ${name}-view">${drawn}</div>`);
}
