import { html, nothing, type TemplateResult } from "lit";
import { Refusal } from "../contract/refusal.ts";

/** For the button that stands just before a `fileInput`. */
export const chooseFile = ({ currentTarget }: Event): void =>
  ((currentTarget as Element).nextElementSibling as HTMLElement).click();

export function fileInput(use: (file: File) => unknown, id?: string, accept?: string): TemplateResult {
  const onChange = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    if (file) use(file);
    // So that the same file can be chosen again.
    input.value = "";
  };
  return html`<input id=${id ?? nothing} type="file" accept=${accept ?? nothing} hidden @change=${onChange}>`;
}

export async function bytesOf(file: File, limit: number): Promise<Uint8Array> {
  if (file.size > limit) throw new Refusal({ field: "", code: "share.too-large", args: { limit } });
  return new Uint8Array(await file.arrayBuffer());
}
