// The build provides these modules.
declare module "hashlab:lesson-texts" {
  /** Packed JSON. */
  const packed: string;
  export default packed;
}

declare module "hashlab:course-messages" {
  const packed: import("../registry/languages.ts").PackedMessages;
  export default packed;
}
