// Makes the pages of dist/site/lessons/ from the fragments in lessons/. It runs in the build.

/** In reading order. */
const NAMES = ["lca", "mo", "heavy-paths", "balls", "sad-pairs"];
const FIGURE_SCRIPTS = `<script src="../treeq-listings.js" defer></script>
<script src="../treeq-embed.js" defer></script>`;

/** Every field is HTML. */
interface Lesson {
  file: string;
  title: string;
  lead: string;
  body: string;
}

const textOf = (html: string): string =>
  html
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim();

const idFrom = (heading: string): string =>
  (
    textOf(heading)
      .toLowerCase()
      .replace(/&\w+;|['’]/g, "")
      .match(/[a-z0-9]+/g) ?? []
  ).join("-");

/** Gives each section an id, unless it has its own, and lists the sections before the first. */
function withContents(fragment: string): string {
  const links: string[] = [];
  const body = fragment.replace(/<h2(?: id="([^"]+)")?>(.*?)<\/h2>/gs, (_, own, heading) => {
    const id = own ?? idFrom(heading);
    links.push(`<li><a href="#${id}">${textOf(heading)}</a></li>`);
    return `<h2 id="${id}">${heading}</h2>`;
  });
  const contents = `<nav class="contents" aria-label="Contents"><ol>${links.join("")}</ol></nav>\n`;
  return body.replace("<h2", (first) => contents + first);
}

/** A table that is wider than a phone scrolls by itself, and the keyboard must reach it. */
const withScrollingTables = (body: string): string =>
  body.replace(/<table.*?<\/table>/gs, (table) => `<div class="table" tabindex="0">${table}</div>`);

function lessonFrom(name: string, fragment: string): Lesson {
  const [, title, lead] = /<h1[^>]*>(.*?)<\/h1>.*?<p(?: [^>]*)?>(.*?)<\/p>/s.exec(fragment) ?? [];
  if (!title || !lead) throw new Error(`The lesson ${name} should open with an <h1> and a <p>.`);
  const body = withScrollingTables(withContents(fragment));
  return { file: `${name}.html`, title: textOf(title), lead: textOf(lead), body };
}

const shell = ({ file, title, lead, body }: Lesson): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="description" content="${lead.replaceAll('"', "&quot;")}">
<title>${title} · treeq</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="../site.css">
<link rel="stylesheet" href="../lesson.css">
<script src="../theme.js"></script>
${body.includes("<treeq-playground") ? FIGURE_SCRIPTS : ""}
</head>
<body class="site theme">
<header class="masthead">
<a class="brand" href="../index.html"><img src="../icon.svg" alt="" width="22" height="22">treeq</a>
<span class="tagline">Tree queries, solved and drawn in your browser</span>
<nav aria-label="Site">
<a href="../index.html">Playground</a>
<a href="index.html" aria-current="${file === "index.html" ? "page" : "true"}">Lessons</a>
<button id="theme" type="button" aria-label="Switch between light and dark"></button>
</nav>
</header>
<main>
<article>
${body}
</article>
</main>
</body>
</html>
`;

function indexOf(lessons: readonly Lesson[]): Lesson {
  const lead =
    "If you know depth-first search, you can start here. Each lesson goes from a slow idea to a fast one, and leaves you able to write it. Read them in order: the later ones use the first.";
  const items = lessons.map(
    ({ file, title, lead }) => `<li><h2><a href="${file}">${title}</a></h2><p>${lead}</p></li>`,
  );
  const body = `<h1>Lessons</h1>\n<p class="lead">${lead}</p>\n<ol class="lessons">\n${items.join("\n")}\n</ol>`;
  return { file: "index.html", title: "Lessons", lead, body };
}

function placed(lesson: Lesson, at: number, lessons: readonly Lesson[]): Lesson {
  const link = (rel: string, word: string, other: Lesson | undefined): string =>
    other ? `<a rel="${rel}" href="${other.file}"><small>${word}</small> ${other.title}</a>` : "";
  const body = `<p class="place"><a href="index.html">Lessons</a> · ${at + 1} of ${lessons.length}</p>
${lesson.body}
<nav class="neighbours" aria-label="Other lessons">
${link("prev", "Previous", lessons[at - 1])}${link("next", "Next", lessons[at + 1])}
</nav>`;
  return { ...lesson, body };
}

/** Takes each fragment by its lesson's name, and gives each page by its file's name. */
export function lessonPages(fragments: Record<string, string>): Record<string, string> {
  const stray = Object.keys(fragments).find((name) => !NAMES.includes(name));
  if (stray) throw new Error(`The lesson ${stray} has no place in the order. Add it to lesson-pages.ts.`);
  const lessons = NAMES.map((name) => lessonFrom(name, fragments[name] ?? ""));
  const pages = [indexOf(lessons), ...lessons.map(placed)];
  return Object.fromEntries(pages.map((page) => [page.file, shell(page)]));
}
