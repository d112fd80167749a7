// The build provides this module.
declare module "hashlab:shared" {
  /** Names the build of hashlab-course.js that belongs to this script. */
  export const build: string;
  /** The modules that it imports from this script, by their paths. */
  export const modules: Record<string, unknown>;
}
