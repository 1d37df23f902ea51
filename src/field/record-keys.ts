/**
 * Names records for the edits that come later. A key is made of the record's own name and time, not of its place
 * in the job, so a damaged line never turns an edit onto another record.
 */
export class RecordKeys {
  private readonly counts = new Map<string, number>();

  next(name: string, time: string | number | null | undefined): string {
    const stem = `${name}@${time ?? ''}`;
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    return `${stem}#${count}`;
  }
}
