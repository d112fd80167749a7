// Each subject's tab, under the name of its view.
export { page as chart } from "../subjects/chart/page/view.ts";
export { page as exercise } from "../subjects/exercise/page/view.ts";
export { page as family } from "../subjects/family/page/view.ts";
export { page as function } from "../subjects/function/page/view.ts";
export { page as perfect } from "../subjects/perfect/page/view.ts";
export { page as queue } from "../subjects/queue/page/view.ts";
export { page as table } from "../subjects/table/page/view.ts";
