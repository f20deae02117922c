/** The value beside the first pattern that `text` matches. */
export function firstMatch<T>(table: readonly [RegExp, T][], text: string): T | undefined {
  return table.find(([pattern]) => pattern.test(text))?.[1];
}
