import { testEveryLesson } from "./lesson-walk.mjs";

testEveryLesson("de", ["laptop", "phone", "present"]);
