// Fetches the compiler's files from the site's own folder, and keeps them in the browser's cache.

export type OnDownload = (done: number, total: number) => void;
type Manifest = Record<string, { size: number; digest: string }>;

const CACHE = "treeq-compiler";

const missing = (file: string): Error =>
  new Error(
    `The compiler is missing: compiler/${file} could not be fetched from this site. ` +
      "Check the connection. If the site is yours, publish dist/site/compiler with it.",
  );

const unzipped = (pack: Blob): Promise<ArrayBuffer> =>
  new Response(pack.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();

export class Packs {
  readonly #folder = new URL("compiler/", location.href);
  #manifest: Manifest | undefined;

  /** There is no cache on a plain http host, nor in some private windows. */
  readonly #cache = Promise.resolve()
    .then(() => caches.open(`${CACHE} ${this.#folder.pathname}`))
    .catch(() => undefined);

  async #readManifest(): Promise<Manifest> {
    const address = new URL("manifest.json", this.#folder);
    const manifest = await fetch(address, { cache: "no-cache" })
      .then((response) => response.json())
      .catch(() => undefined);
    if (!manifest?.llvm) throw missing("manifest.json");
    return manifest;
  }

  async #download(address: URL, onBytes: (count: number) => void): Promise<Blob> {
    const { ok, body } = await fetch(address);
    if (!ok || !body) throw new Error("refused");
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        onBytes(chunk.length);
        controller.enqueue(chunk);
      },
    });
    return new Response(body.pipeThrough(counter)).blob();
  }

  async #fromCache(address: URL): Promise<ArrayBuffer | undefined> {
    const response = await (await this.#cache)?.match(address);
    return response && unzipped(await response.blob());
  }

  async #keep(address: URL, pack: Blob): Promise<void> {
    const cache = await this.#cache;
    await cache?.delete(address, { ignoreSearch: true });
    await cache?.put(address, new Response(pack));
  }

  /** Rejects with a message fit to show. */
  async open(names: readonly string[], onDownload: OnDownload): Promise<ArrayBuffer[]> {
    this.#manifest ??= await this.#readManifest();
    let [done, total] = [0, 0];
    const open = async (name: string): Promise<ArrayBuffer> => {
      const { size = 0, digest = "" } = this.#manifest?.[name] ?? {};
      const address = new URL(`${name}.pack?${digest}`, this.#folder);
      const cached = await this.#fromCache(address).catch(() => undefined);
      if (cached) return cached;
      total += size;
      try {
        const pack = await this.#download(address, (count) => {
          done += count;
          onDownload(done, total);
        });
        // Unzipping checks it, so a damaged download is never kept.
        const bytes = await unzipped(pack);
        await this.#keep(address, pack).catch(() => {});
        return bytes;
      } catch {
        throw missing(`${name}.pack`);
      }
    };
    return Promise.all(names.map(open));
  }
}
