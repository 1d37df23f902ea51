/** Numbers that repeat exactly for a seed. */
export class Random {
  constructor(private state: number) {}

  /** From 0 up to 1: a Weyl sequence through MurmurHash3's finaliser. */
  uniform(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  /** Standard normal, by Box and Muller. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  /** Takes one item out of a list. */
  draw<T>(items: T[]): T {
    return items.splice(Math.floor(this.uniform() * items.length), 1)[0];
  }
}
