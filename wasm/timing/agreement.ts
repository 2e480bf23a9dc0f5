/** The output of naive, which is the definition, or else the one that most gave. */
export function referenceOf(given: readonly { id: string; output: string }[]): string | undefined {
  const votes = (output: string): number => given.filter((other) => other.output === output).length;
  const definition = given.find(({ id }) => id === "naive");
  return (definition ?? given.toSorted((a, b) => votes(b.output) - votes(a.output))[0])?.output;
}
