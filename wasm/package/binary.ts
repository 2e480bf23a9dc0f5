import base64 from "#treeq.wasm";

/** Compiles the module that the build put inside this script. */
export function compile(): Promise<WebAssembly.Module> {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return WebAssembly.compile(bytes);
}
