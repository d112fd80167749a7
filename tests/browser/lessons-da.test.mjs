import { testEveryLesson } from "./lesson-walk.mjs";

testEveryLesson("da", ["laptop", "phone", "present"]);
