export interface Decoded {
  text: string;
  /** The encoding's name, where it is one that CMake cannot read. */
  refused?: string;
}

const MARKS = [
  [0xef, 0xbb, 0xbf],
  [0xff, 0xfe, 0, 0],
  [0, 0, 0xfe, 0xff],
  [0xff, 0xfe],
  [0xfe, 0xff],
];

/** Reads wide encodings too, so that the file's other faults are found in the same run. */
export function decode(file: Buffer): Decoded {
  const mark = MARKS.find((bytes) => bytes.every((byte, index) => file[index] === byte));
  const bytes = file.subarray(mark?.length ?? 0);
  // JSON starts with ASCII, so the zero bytes tell the encoding, with or without a mark.
  const zeros = [...bytes.subarray(0, 4)].map((byte) => (byte === 0 ? '0' : 'x')).join('');
  if (zeros === 'x000' || zeros === '000x') return { text: fromUtf32(bytes, zeros === 'x000'), refused: 'UTF-32' };
  if (zeros === 'x0x0' || zeros === '0x0x') {
    const whole = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return { text: (zeros === '0x0x' ? whole.swap16() : whole).toString('utf16le'), refused: 'UTF-16' };
  }
  // CMake drops one mark, and its JSON library another.
  return { text: bytes.toString('utf8').replace(/^\ufeff/, '') };
}

function fromUtf32(bytes: Buffer, littleEndian: boolean): string {
  const characters = [];
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    characters.push(String.fromCodePoint(code > 0x10ffff ? 0xfffd : code));
  }
  return characters.join('');
}

export function explainEncoding(encoding: string): string {
  return (
    `This file is saved as ${encoding}, which CMake cannot read. Save it as UTF-8. ` +
    'Windows PowerShell writes UTF-16 with > and Out-File: use Set-Content -Encoding utf8 there.'
  );
}
