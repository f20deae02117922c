/** Looks for the values of secrets, which must stay out of entries. */
export class SecretSearch {
  private readonly needles: Buffer[];
  private readonly overlap: number;

  constructor(values: readonly string[]) {
    const forms = values.flatMap((value) => [value, JSON.stringify(value).slice(1, -1)]);
    this.needles = [...new Set(forms)].map((form) => Buffer.from(form));
    this.overlap = Math.max(0, ...this.needles.map(({ length }) => length - 1));
  }

  finds(data: Buffer | string): boolean {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    return this.needles.some((needle) => bytes.includes(needle));
  }

  /** A search through the chunks of one file, which also finds a value that spans two. */
  acrossChunks(): (chunk: Buffer) => boolean {
    let tail: Buffer = Buffer.alloc(0);
    return (chunk) => {
      if (this.overlap === 0) return false;
      const seam = Buffer.concat([tail, chunk.subarray(0, this.overlap)]);
      tail = chunk.length > this.overlap ? Buffer.from(chunk.subarray(-this.overlap)) : seam.subarray(-this.overlap);
      return this.finds(seam) || this.finds(chunk);
    };
  }
}
