// The build provides these modules.
declare module "hashlab:lesson-texts" {
  /** By language. */
  export type Texts = Record<string, string>;
  const texts: { lessons: Record<string, Texts>; starter: Texts };
  export default texts;
}

declare module "hashlab:course-messages" {
  const packed: import("../registry/languages.ts").PackedMessages;
  export default packed;
}
