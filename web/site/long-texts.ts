// Texts that do not fit in localStorage, kept in IndexedDB.
import type { Text } from "../common/text.js";

const DATABASE = "treeq-draft";
const STORE = "texts";

type Stored = Text | { content: ArrayBuffer; preview: string };

function inStore<Result>(mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest<Result>) {
  return new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(DATABASE, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => resolve(opening.result);
  }).then((database) =>
    new Promise<Result>((resolve, reject) => {
      const transaction = database.transaction(STORE, mode);
      const request = act(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    }).finally(() => database.close()),
  );
}

export async function putText(key: string, text: Text): Promise<void> {
  const put = (stored: Stored) => inStore("readwrite", (store) => store.put(stored, key));
  try {
    await put(text);
  } catch (error) {
    if (!("preview" in text)) throw error;
    // A private WebKit window refuses a Blob, but takes its bytes.
    await put({ ...text, content: await text.content.arrayBuffer() });
  }
}

export async function getText(key: string): Promise<Text> {
  const stored = await inStore<Stored | undefined>("readonly", (store) => store.get(key));
  if (!stored) throw new Error("A saved text is missing.");
  const { content } = stored;
  return (content instanceof ArrayBuffer ? { ...stored, content: new Blob([content]) } : stored) as Text;
}

export const textKeys = async (): Promise<string[]> =>
  (await inStore("readonly", (store) => store.getAllKeys())).map(String);

/** A text that stays behind only takes up room, so a failure is of no account. */
export function dropTexts(keys: readonly string[]): void {
  for (const key of keys) inStore("readwrite", (store) => store.delete(key)).catch(() => {});
}
