import { html } from "lit";
import type { Fields, Notice } from "../../contract/types.ts";
import { banner, placeholder } from "../../ui/banner.ts";
import { Hosted } from "../../ui/host.ts";
import type { Showing } from "../../ui/stage/showing.ts";
import { View } from "../../ui/view.ts";
import type { Course, Frame } from "./course.ts";
import { COURSE_FILE, loadCourse } from "./loading.ts";

class NoView extends View {
  row(): unknown {
    return "";
  }

  show(): Showing {
    return { picture: "" };
  }
}

/** Stands in for the course until its script is there, and says so if it is not to be had. */
export class LearnTab extends Hosted {
  course: Course | undefined;
  styles: string | undefined;
  readonly #noView = new NoView(this.host);
  #isLoading = false;
  #failure: Notice | undefined;

  /** The view that draws the page's picture. */
  get view(): View {
    return this.course?.picture?.view ?? this.#noView;
  }

  get error(): Notice | undefined {
    return this.#failure ?? this.course?.error;
  }

  get isBusy(): boolean {
    return this.course ? this.course.isBusy : !this.#failure;
  }

  update(fields: Fields): void {
    if (this.course) this.course.update(fields);
    else if (!this.#isLoading && !this.#failure) void this.#load();
  }

  suspend(): void {
    this.course?.suspend();
    this.#failure = undefined;
  }

  render(frame: Frame): unknown {
    const { t } = this;
    if (this.course) return this.course.render(frame);
    return this.#failure
      ? banner(html`<p class="error" role="alert">${t.notice(this.#failure)}</p>`)
      : placeholder(t);
  }

  async #load(): Promise<void> {
    this.#isLoading = true;
    const script = await loadCourse();
    this.#isLoading = false;
    if (typeof script === "string") {
      this.#failure = { field: "view", code: script, args: { file: COURSE_FILE } };
    } else {
      this.course = new script.Learn(this.host);
      this.styles = script.styles;
    }
    this.host.redraw();
  }
}
