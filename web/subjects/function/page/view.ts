import { html, nothing, type TemplateResult } from "lit";
import { zoomAt } from "../../../scene/room.ts";
import type { Outcome } from "../../../ui/computation.ts";
import type { Form } from "../../../ui/form.ts";
import { View } from "../../../ui/view.ts";
import type { FunctionResult } from "../types.ts";
import { badKeys } from "./bad-keys.ts";
import { functionFields } from "./fields.ts";
import { bucketSizes, sizeAdvice, verdict } from "./findings.ts";
import { slotPicture } from "./slots.ts";
import { keyWorking } from "./working.ts";

const TWO_COLUMNS = 760;
/** Two paddings, two borders and the gap between two cards. */
const BETWEEN_CARDS = 50;

export class FunctionView extends View<FunctionResult> {
  fields(form: Form): TemplateResult {
    return functionFields(form, this.host, this.main.outcome?.result);
  }

  picture({ result }: Outcome<FunctionResult>): TemplateResult {
    const { t, host } = this;
    const zoom = zoomAt(host.width);
    const width = host.width / zoom;
    const { keys, size, advice, bad } = result;
    const half = width < TWO_COLUMNS ? width : (width - BETWEEN_CARDS / zoom) / 2;
    const select = (index: number): void => host.edit({ key: result.spellings[index] }, "key");
    // One key has no spread to judge.
    const hasSpread = keys.length > 1;
    const aside = html`<div class="lab">
      ${advice ? sizeAdvice(host, advice, result.radix) : nothing}${hasSpread ? bucketSizes(t, result, half) : nothing}
    </div>`;
    return html`<div class="lab ${half < width ? "two" : ""}" .style=${`--zoom:${zoom}`}>
      ${bad ? badKeys(host, result, bad, half) : nothing}
      ${hasSpread ? verdict(t, result) : nothing}
      <section class="card landing">
        <h2>${t.text("function.landing")}</h2>
        ${slotPicture(t, { keys, spread: result, size, width, select, selected: result.working.key })}
      </section>
      <div class="halves">
        ${keyWorking(t, result)}
        ${advice || hasSpread ? aside : nothing}
      </div>
    </div>`;
  }
}
