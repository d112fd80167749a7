// Only while the script first runs does the document say where it came from.
const script = document.currentScript as HTMLScriptElement | null;

export const scriptAddress = script?.src ?? "";
export const scriptNonce = script?.nonce ?? "";
