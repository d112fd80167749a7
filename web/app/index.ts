import { HashLab } from "./hash-lab.ts";

customElements.define("hash-lab", HashLab);
