// The build provides this module.
declare module "hashlab:messages" {
  const packed: import("./languages.ts").PackedMessages;
  export default packed;
}

declare module "hashlab:lessons" {
  /** The built-in lessons, in the order of `lessons.json`. */
  const lessons: { name: string; titles: Record<import("../i18n/translator.ts").Language, string> }[];
  export default lessons;
}
