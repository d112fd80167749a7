const lastSeen = new WeakMap<Element, { place: string; feedback: string }>();

function follow(prose: HTMLElement, place: string, hadFocus: boolean): void {
  const outcome = prose.querySelector<HTMLElement>(".outcome");
  const [before, feedback] = [lastSeen.get(prose), outcome?.textContent?.trim() ?? ""];
  lastSeen.set(prose, { place, feedback });
  const isNewPage = before?.place !== place;
  if (isNewPage) prose.scrollTop = 0;
  // The end of the text if that leaves the feedback in sight. Not `scrollIntoView`, which would move the host's page.
  if (outcome && feedback && !isNewPage && feedback !== before?.feedback) prose.scrollTop = outcome.offsetTop;
  // For the keyboard: a new page is read from its top, and an answer takes its own button away.
  const { activeElement } = prose.getRootNode() as ShadowRoot;
  const hasTurned = isNewPage && before && activeElement?.matches(".lesson-foot :focus-visible");
  const title = prose.querySelector("h2");
  if (hasTurned || (hadFocus && !activeElement))
    ((!hasTurned && outcome) || title)?.focus({ preventScroll: true });
}

/** Called as a page's text is about to be drawn. Where it scrolls, new feedback comes into sight. */
export function keepInSight(prose: Element | undefined, place: string): void {
  const hadFocus = Boolean(prose?.matches(":focus-within"));
  if (prose instanceof HTMLElement) queueMicrotask(() => follow(prose, place, hadFocus));
}
