import { fileURLToPath } from "node:url";
import type { Command } from "./command.ts";
import { BAD_USAGE, Failure } from "./failure.ts";
import { serve } from "./server.mjs";

export const serveCommand: Command = {
  help: `hashlab serve [--port N]
    Serves the playground to this computer only, on port 8080 or, if that is taken, a free one.`,
  options: ["port"],

  async run(operands, { port = "8080" }) {
    if (operands.length > 0) throw new Failure("serve takes no file or folder.", BAD_USAGE);
    if (!/^\d+$/.test(port) || Number(port) > 65535) {
      throw new Failure(`--port must be a number from 0 to 65535, not "${port}".`, BAD_USAGE);
    }
    // This runs as dist/cli.js, so its own folder is the one to serve.
    const { url } = await serve(fileURLToPath(new URL(".", import.meta.url)), Number(port));
    console.log(`Hashlab is running at ${url}\nPress Ctrl+C to stop.`);
  },
};
