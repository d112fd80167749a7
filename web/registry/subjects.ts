// What each subject offers without a DOM, under the name of its view.
export { subject as chart } from "../subjects/chart/subject.ts";
export { subject as exercise } from "../subjects/exercise/subject.ts";
export { subject as family } from "../subjects/family/subject.ts";
export { subject as function } from "../subjects/function/subject.ts";
export { subject as perfect } from "../subjects/perfect/subject.ts";
export { subject as queue } from "../subjects/queue/subject.ts";
export { subject as table } from "../subjects/table/subject.ts";
