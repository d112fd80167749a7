import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Outcome } from "../../../ui/computation.ts";
import type { Form } from "../../../ui/form.ts";
import type { Page } from "../../../ui/page.ts";
import { emphasised } from "../../../ui/rich.ts";
import type { Showing } from "../../../ui/stage/showing.ts";
import { View } from "../../../ui/view.ts";
import { circleText } from "../picture/circle.ts";
import type { FunctionResult } from "../types.ts";
import { formulaOf } from "../wording.ts";
import { outcomeOf } from "../working.ts";
import { badButtons, badKeys, badVerdict } from "./bad-keys.ts";
import { FOLDED_FIELDS, functionFields, functionOptions } from "./fields.ts";
import { details, repair, verdict } from "./findings.ts";
import styles from "./function.css";
import { ABREAST_FROM, picture } from "./picture.ts";

class FunctionView extends View<FunctionResult> {
  override readonly folded = FOLDED_FIELDS;

  override summary(): string {
    const result = this.main.outcome?.result;
    return result ? `m = ${result.size} · ${formulaOf(this.t, result)}` : "";
  }

  row(form: Form): TemplateResult {
    return functionFields(form, this.host, this.main.outcome?.result);
  }

  override options(form: Form): TemplateResult {
    return functionOptions(form, this.host, this.main.outcome?.result);
  }

  show({ result }: Outcome<FunctionResult>): Showing {
    const { t, host } = this;
    const { keys, advice, bad, working } = result;
    const { method } = working;
    const set = bad?.set;
    const isLone = !bad && keys.length === 1;
    return {
      verdict: bad ? badVerdict(t, bad) : isLone ? undefined : verdict(t, result),
      picture: guard([result, t, host.room, host.hidesWorking], () =>
        set ? badKeys(host, result, set) : picture(host, result),
      ),
      height: host.room.width < ABREAST_FROM ? 460 : 340,
      notes: !set && method.kind === "multiplication" && circleText(t, result, method),
      sentence: isLone && emphasised(outcomeOf(t, result)),
      controls: html`${advice && !set ? repair(host, advice) : nothing}${badButtons(host, set)}`,
      details: () => guard([result, t, host.detailsRoom.width], () => details(host, result)),
    };
  }
}

export const page: Page = { view: FunctionView, styles };
