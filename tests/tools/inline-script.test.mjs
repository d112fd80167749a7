import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { inlineScript } from "../../web/app/page/inline-script.mjs";

test("an inlined script cannot end its element, and still means the same", () => {
  const text = "</script> </SCRIPT> <!-- $& $'";
  const page = inlineScript('<script src="hashlab.js"></script>', JSON.stringify(text));
  const body = page.slice("<script>".length, -"</script>".length);
  assert.doesNotMatch(body, /<\/script|<!--/i);
  assert.equal(runInNewContext(body), text);
});

test("a page without the script tag is refused", () => {
  assert.throws(() => inlineScript("<p>", ""), /hashlab\.js/);
});
