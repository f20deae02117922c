const STATUS = /^\[ *\d+(?:%|\/\d+)[^\]]*\] /;
const BUILDING = /\bBuilding [\w-]+ object (.*?)CMakeFiles/;

export function isStatusLine(line: string): boolean {
  return line.startsWith('[') && STATUS.test(line);
}

/** Follows the build tool's progress lines, to tell which compile is speaking. */
export class BuildProgress {
  /** Counts the commands whose output is known to be set apart from that of the one before. */
  command = 0;
  private line = '';

  read(line: string): void {
    if (!isStatusLine(line) && !(line.startsWith('Building ') && BUILDING.test(line))) return;
    this.line = line;
    if (!this.isMake()) this.command++;
  }

  /** Where the compiler runs, from the build folder: Make changes to the target's folder, and Ninja does not. */
  folder(): string {
    return (this.isMake() && BUILDING.exec(this.line)?.[1]) || '';
  }

  private isMake(): boolean {
    return this.line.startsWith('%]', 4) || this.line.startsWith('Building ');
  }
}
