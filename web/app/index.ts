import { build, modules } from "hashlab:shared";
import { acceptCourse } from "./course/loading.ts";
import { HashLab } from "./hash-lab.ts";

acceptCourse(HashLab, build, modules);
customElements.define("hash-lab", HashLab);
