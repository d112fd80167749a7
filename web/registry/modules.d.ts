// The build provides this module.
declare module "hashlab:messages" {
  /** Packed lists: the messages' ids, and each language's texts in the same order. */
  const packed: { ids: string; texts: Record<import("../i18n/translator.ts").Language, string> };
  export default packed;
}

declare module "hashlab:lessons" {
  /** The built-in lessons, in the order of `lessons.json`. */
  const lessons: { name: string; titles: Record<import("../i18n/translator.ts").Language, string> }[];
  export default lessons;
}
