import { setUp } from "./setup.mjs";
import { main } from "./shell.mjs";

await main(() => setUp("build", "native", "latex", "browser", "firefox", "webkit", "format", "tidy"));
