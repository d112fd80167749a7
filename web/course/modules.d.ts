// The build provides this module.
declare module "hashlab:lesson-texts" {
  /** By language. */
  export type Texts = Record<string, string>;
  const texts: { lessons: Record<string, Texts>; starter: Texts };
  export default texts;
}
