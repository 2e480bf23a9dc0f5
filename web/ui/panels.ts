/** The parts that an author may choose among. The names are public: the `panels` attribute holds them. */
export const PANELS = ["statement", "controls", "input", "result", "steps", "answers", "timings"] as const;

export type Panel = (typeof PANELS)[number];
