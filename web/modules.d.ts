/** web/worker/main.ts, bundled; see web/build.mjs. */
declare module "#worker" {
  const script: string;
  export default script;
}

/** A style sheet, minified. */
declare module "*.css" {
  const text: string;
  export default text;
}
