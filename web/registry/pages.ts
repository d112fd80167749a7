// Each subject's tab, under the name of its view.
export { page as chart } from "../subjects/chart/page/index.ts";
export { page as exercise } from "../subjects/exercise/page/index.ts";
export { page as family } from "../subjects/family/page/index.ts";
export { page as function } from "../subjects/function/page/index.ts";
export { page as perfect } from "../subjects/perfect/page/index.ts";
export { page as queue } from "../subjects/queue/page/index.ts";
export { page as table } from "../subjects/table/page/index.ts";
