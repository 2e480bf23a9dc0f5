import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { importSource } from "./source.mjs";

const { decodeLink, encodeLink, LinkError, MOST_EXPANDED_BYTES } = await importSource("wasm/share/link.ts");
const stored = JSON.parse(readFileSync("tests/web/stored.json", "utf8"));
const seeded = { seed: 1, numRuns: 200 };
const linkTo = (json) => `v1.${deflateSync(json).toString("base64url")}`;
const plain = (value) => JSON.parse(JSON.stringify(value));

const text = fc.string({ unit: "binary" });
const whole = fc.maxSafeNat();
const generator = fc.record(
  { shape: text, size: whole, queries: whole, colours: whole, cases: whole, seed: whole },
  { requiredKeys: [] },
);
const states = fc.record(
  {
    problem: text,
    algorithms: fc.array(text),
    input: text,
    generator,
    ownOutput: text,
    view: text,
    step: whole,
    query: whole,
  },
  { requiredKeys: ["problem"] },
);

/** Gives the state, or undefined after a LinkError. Any other error fails the test. */
const tryDecode = (fragment) =>
  decodeLink(fragment).catch((error) => assert.ok(error instanceof LinkError, error));

test("version 1 links open whole", async () => {
  for (const { fragment, state } of Object.values(stored.links))
    assert.deepEqual(await decodeLink(`#${fragment}`), state);
});

test("any state comes back from a link that needs no escaping", () =>
  fc.assert(
    fc.asyncProperty(states, async (state) => {
      const fragment = await encodeLink(state);
      assert.match(fragment, /^v1\.[\w-]+$/);
      assert.deepEqual(await decodeLink(fragment), plain(state));
    }),
    seeded,
  ));

test("a link that is cut or altered is refused, never misread", () =>
  fc.assert(
    fc.asyncProperty(
      states,
      fc.nat(),
      fc.constantFrom("", "A", "_", "%", " "),
      fc.boolean(),
      async (state, place, put, cut) => {
        const fragment = await encodeLink(state);
        const at = place % fragment.length;
        const opened = await tryDecode(fragment.slice(0, at) + put + (cut ? "" : fragment.slice(at + 1)));
        if (opened) assert.deepEqual(opened, plain(state));
      },
    ),
    seeded,
  ));

test("any text or JSON gives a sound state or a LinkError", () => {
  const field = fc.constantFrom("problem", "algorithms", "input", "generator", "step", "__proto__");
  const nearStates = fc.dictionary(field, fc.jsonValue()).map((fields) => ({ problem: "lca", ...fields }));
  const fragments = fc.oneof(
    text,
    fc.base64String().map((payload) => `v1.${payload}`),
    fc.json().map(linkTo),
    nearStates.map((state) => linkTo(JSON.stringify(state))),
  );
  return fc.assert(
    fc.asyncProperty(fragments, async (fragment) => {
      const opened = await tryDecode(fragment);
      if (!opened) return;
      assert.equal(typeof opened.problem, "string");
      assert.deepEqual(await decodeLink(await encodeLink(opened)), opened);
    }),
    seeded,
  );
});

test("a link may not expand past the cap, and none is made that would", async () => {
  const state = { problem: "cot2", input: "1".repeat(MOST_EXPANDED_BYTES) };
  await assert.rejects(decodeLink(linkTo(JSON.stringify(state))), /4 MiB/);
  await assert.rejects(encodeLink(state), /4 MiB/);
});

test("a later release's fields are dropped, and its versions are named as such", async () => {
  assert.deepEqual(await decodeLink(linkTo('{"problem":"lca","zoom":2}')), { problem: "lca" });
  await assert.rejects(decodeLink("v2.AAAA"), /later release/);
});
