import catalog from "hashlab:catalog";
import { html, nothing, type TemplateResult } from "lit";
import type { Fields } from "../../contract/types.ts";
import { glossaryList } from "../../ui/glossary/terms.ts";
import { Hosted } from "../../ui/host.ts";
import { type Level, levelsOf, nextExercise } from "../../ui/progress/mastery.ts";
import { entriesOf } from "../../ui/progress/records.ts";
import { topicName } from "../../ui/subject.ts";
import type { ListedLesson } from "../built-in.ts";
import { Keeping } from "./keeping.ts";

interface Standing extends ListedLesson {
  number: number;
  /** From 0 to 1; undefined before the lesson is opened. */
  share: number | undefined;
  /** Where the lesson opens. */
  page: number;
}

const TICK = html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d="M3.5 8.5l3 3 6-7"></path></svg>`;

const isDone = ({ share }: Standing): boolean => share === 1;
const isMastered = (levels: Level[]): boolean => levels.every(({ isPassed }) => isPassed);
const scenarioOf = ({ name, page }: Standing): Fields => ({
  view: "lesson",
  lesson: name,
  page: String(page),
});

/** In the order in which the lessons come to them. */
function topicsOf(lessons: readonly ListedLesson[]): typeof catalog.topics {
  const order = [...lessons.flatMap(({ topics }) => topics), ...catalog.topics.map(({ name }) => name)];
  return catalog.topics.toSorted((one, other) => order.indexOf(one.name) - order.indexOf(other.name));
}

/** The first screen of Learn: the lessons and the topics, and how far the reader has come in each. */
export class Overview extends Hosted {
  readonly #keeping = new Keeping(this.host);

  render(lessons: readonly ListedLesson[]): TemplateResult {
    const { t, host } = this;
    const standings = lessons.map((lesson, index) => this.#standing(lesson, index + 1));
    const done = standings.filter(isDone).length;
    return html`<div class="course-overview">
      <div class="overview-page">
        <div class="welcome">
          <div><h2>${t.text("overview.title")}</h2><p>${t.text("overview.lead")}</p></div>
          ${this.#wayOn(standings)}
        </div>
        ${this.#keeping.warning()}
        <section class="card lesson-list" aria-labelledby="lessons-title">
          <div class="list-head">
            <h3 id="lessons-title">${t.text("overview.lessons")}</h3>
            ${done > 0 ? html`<span>${t.text("overview.lessons.done", { done, count: lessons.length })}</span>` : nothing}
          </div>
          <ol .style=${`--rows:${Math.ceil(lessons.length / 2)}`}>${standings.map((standing) => this.#lesson(standing))}</ol>
        </section>
        ${this.#topics(lessons)}
        <details id="glossary" class="card"><summary>${t.text("overview.glossary")}</summary>${glossaryList(t)}</details>
        <div class="overview-foot">
          ${this.#keeping.render()}
          <button id="write-lesson" class="quiet" @click=${() => host.visit({ view: "lesson", editor: "yes" })}>${t.text("overview.write")}</button>
        </div>
      </div>
    </div>`;
  }

  #standing(lesson: ListedLesson, number: number): Standing {
    const record = this.host.progress.lesson(lesson.name);
    // A later release may have fewer pages.
    const resumes = record && record.share < 1 && record.page >= 1 && record.page <= lesson.pages;
    return { ...lesson, number, share: record?.share, page: resumes ? record.page : 1 };
  }

  /** To the lesson last worked on or the next that is not done, and after the lessons to practice. */
  #wayOn(standings: Standing[]): TemplateResult | typeof nothing {
    const { t, host } = this;
    const { records } = host.progress;
    const places = entriesOf(records.values(), "lesson").map(({ id }) =>
      standings.findIndex(({ name }) => name === id),
    );
    const latest = places.findLast((place) => place >= 0);
    const lesson = [...standings.slice(latest), ...standings].find((standing) => !isDone(standing));
    const button = (label: string, scenario: Fields): TemplateResult =>
      html`<button id="way-on" class="primary" @click=${() => host.visit(scenario)}>${label}</button>`;
    if (lesson) {
      const label = latest === undefined ? "overview.start" : "overview.continue";
      return button(t.text(label, { title: lesson.title }), scenarioOf(lesson));
    }
    const topic = topicsOf(standings).find(({ name }) => !isMastered(levelsOf(records, name)));
    if (!topic) return nothing;
    const title = topicName(t, host.subjects[topic.view]?.exercises, topic.name);
    return button(t.text("overview.practise", { title }), nextExercise(records, topic.name));
  }

  #lesson(standing: Standing): TemplateResult {
    const { t, host } = this;
    const { name, number, title, summary, share, page, pages } = standing;
    const state = share === undefined ? "new" : isDone(standing) ? "done" : "begun";
    const words = {
      new: "",
      begun: t.text("overview.lesson.at", { page, pages }),
      done: t.text("overview.lesson.done"),
    };
    return html`<li><button class=${state} data-lesson=${name} @click=${() => host.visit(scenarioOf(standing))}>
      <span class="share-ring"><svg viewBox="0 0 32 32" aria-hidden="true">
        <circle cx="16" cy="16" r="14.5"></circle>
        <circle class="covered" cx="16" cy="16" r="14.5" pathLength="1" stroke-dasharray="${share ?? 0} 1"></circle>
      </svg>${number}</span>
      <span class="lesson-name"><b>${title}</b> <span class="standing">${state === "done" ? TICK : nothing}${words[state]}</span></span>
      <span class="lesson-summary">${summary}</span>
    </button></li>`;
  }

  #topics(lessons: readonly ListedLesson[]): TemplateResult {
    const { t, host } = this;
    const topics = topicsOf(lessons).map((topic) => ({
      ...topic,
      levels: levelsOf(host.progress.records, topic.name),
    }));
    const done = topics.filter(({ levels }) => isMastered(levels)).length;
    return html`<section class="card topic-list" aria-labelledby="topics-title">
      <div class="list-head">
        <h3 id="topics-title">${t.text("overview.topics")}</h3>
        ${done > 0 ? html`<span>${t.text("overview.topics.mastered", { done, count: topics.length })}</span>` : nothing}
      </div>
      <ul>${topics.map(({ name, view, levels }) => this.#topic(name, view, levels))}</ul>
      <p class="footnote">${t.text("overview.mastery")}</p>
    </section>`;
  }

  #topic(name: string, view: string, levels: Level[]): TemplateResult {
    const { t, host } = this;
    const marks = levels.map(({ difficulty, isPassed }) => {
      const level = t.lookUp(`exercise.${difficulty}`);
      const said = isPassed
        ? html`${TICK}<span class="unseen">${t.text("overview.level.passed", { level })}</span>`
        : nothing;
      return html`<span class="level ${isPassed ? "passed" : ""}" title=${level}>${said}</span>`;
    });
    return html`<li><button data-topic=${name} @click=${() => host.visit(nextExercise(host.progress.records, name))}>
      <span class="topic-name">${topicName(t, host.subjects[view]?.exercises, name)}</span>
      ${isMastered(levels) ? html`<span class="standing">${t.text("overview.topic.mastered")}</span>` : nothing}
      ${marks}
    </button></li>`;
  }
}
