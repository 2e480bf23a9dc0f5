// The Euler tour of a traced tree, and the steps that make it and test ancestors with it.
import { html } from "lit";
import type { Marks } from "../../drawing/marks.js";
import { wayUp } from "../heavy/decomposition.js";
import { heading } from "../panels.js";
import type { Stage } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { tilesView } from "../tiles.js";

export class Tour {
  /** The vertex at each time. */
  readonly vertices: number[];

  constructor(readonly stage: Stage) {
    const around = (vertex: number): number[] => [vertex, ...below(vertex), vertex];
    const below = (vertex: number): number[] =>
      stage.preorder.filter(({ parent }) => parent === vertex).flatMap((child) => around(child.vertex));
    this.vertices = below(-1);
  }

  timesOf(vertex: number): [timeIn: number, timeOut: number] {
    return [this.vertices.indexOf(vertex), this.vertices.lastIndexOf(vertex)];
  }

  /** "3–8". */
  interval(vertex: number): string {
    return this.timesOf(vertex).join("–");
  }

  /** The drawing, with the times before `length` beside the vertices. */
  scene({ vertices, edges }: Marks, length = this.vertices.length): Scene {
    const noteOf = (vertex: number): string => {
      const [timeIn, timeOut] = this.timesOf(vertex);
      return timeIn < length ? `${timeIn}–${timeOut < length ? timeOut : ""}` : "";
    };
    const marks = { vertices: vertices.map((mark, v) => ({ ...mark, note: noteOf(v) })), edges };
    return { marks, legend: "Beside each vertex: time in – time out." };
  }

  /** The tour as a strip, with the times `first` to `last` boxed. */
  view([first, last]: [number, number], length = this.vertices.length) {
    const tiles = this.vertices.slice(0, length).map((vertex, time) => ({
      label: this.stage.name(vertex),
      count: `${time}`,
      focus: first <= time && time <= last,
    }));
    return html`${heading("Euler tour", "each vertex above its time")}${tilesView("Euler tour", tiles)}`;
  }
}

/** The search is shown down to its first leaf and out of it. The rest repeats those two moves. */
export function tourSteps(tour: Tour): Step[] {
  const { stage, vertices } = tour;
  const firstExit = vertices.findIndex((vertex, time) => vertex === vertices[time - 1]);
  const leaf = vertices[firstExit] as number;
  const stack = wayUp(stage, leaf).reverse();
  const during = (lit: number[], boxed: [number, number]) => (): Scene => ({
    ...tour.scene(stage.light({ vertices: lit }), boxed[1] + 1),
    below: tour.view(boxed, boxed[1] + 1),
  });
  const upper = stack[1] ?? leaf;
  const [timeIn, timeOut] = tour.timesOf(upper);
  return [
    {
      caption: `A depth-first search writes down each vertex as it enters it, at that vertex’s time in. In place of recursion it keeps a stack, which is lit: it has pushed ${stage.names(stack)}.`,
      code: ["make_euler_tour: } else {"],
      scene: during(stack, [0, firstExit - 1]),
    },
    {
      caption: `Vertex ${stage.name(leaf)}, last on the stack, has no child left to enter. The search pops it and writes it down again, at its time out, ${firstExit}.`,
      code: ["make_euler_tour: if (child == NONE)"],
      scene: during(stack.slice(0, -1), [firstExit, firstExit]),
    },
    {
      caption: `Those two moves go on until the stack is empty. The list, which holds each vertex twice, is the Euler tour. Children may be entered in any order.`,
      code: ["make_euler_tour: while (height > 0)"],
      scene: () => ({ ...tour.scene(stage.plain), below: tour.view([0, -1]) }),
    },
    {
      caption: `From entering ${stage.name(upper)} to leaving it, at the times ${tour.interval(upper)}, the search is in its subtree. So a vertex is an ancestor of another exactly when its times enclose the other’s.`,
      code: ["is_ancestor"],
      scene: () => ({
        ...tour.scene(stage.light({ vertices: vertices.slice(timeIn, timeOut), named: [upper] })),
        below: tour.view([timeIn, timeOut]),
      }),
    },
  ];
}
