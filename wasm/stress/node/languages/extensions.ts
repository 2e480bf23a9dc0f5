import { extname } from "node:path";

const LANGUAGES = {
  ".c": "c",
  ".cpp": "c++",
  ".cc": "c++",
  ".cxx": "c++",
  ".c++": "c++",
  ".py": "python",
  ".java": "java",
} as const;

export type Language = (typeof LANGUAGES)[keyof typeof LANGUAGES];
export const extensions = Object.keys(LANGUAGES);

export const languageOf = (path: string): Language | undefined =>
  LANGUAGES[extname(path) as keyof typeof LANGUAGES];
