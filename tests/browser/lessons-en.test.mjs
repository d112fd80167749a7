import { testEveryLesson } from "./lesson-walk.mjs";

testEveryLesson("en", ["laptop", "phone", "present"]);
