// The `P` and `F` elements of one LandXML surface.

import type { Allowance } from './limits';
import { NO_VERTEX, SurfaceBuilder } from './surface-builder';
import { wordsOf, type XmlElement } from './xml';

/** "007" and "7" are one number, and a number is a smaller key than a text. */
const keyOf = (id = ''): string | number => (Number.isNaN(+id) ? id : +id);

/** Takes each as it comes. Only a vertex by reference, or a face that is ahead of its vertices, has to wait. */
export class MeshReader {
  readonly builder: SurfaceBuilder;
  private readonly vertexOf = new Map<string | number, number>();
  private readonly references: { id?: string; name: string }[] = [];
  private readonly faces: string[] = [];

  constructor(private readonly allowance: Allowance) {
    this.builder = new SurfaceBuilder(allowance);
  }

  add(element: XmlElement): void {
    const { tag, text, attributes } = element;
    if (tag === 'P' && text === '' && attributes.pntRef) {
      this.allowance.take('vertices');
      this.references.push({ id: attributes.id, name: attributes.pntRef.trim() });
    } else if (tag === 'P') this.addVertex(attributes.id, wordsOf(element));
    else if (attributes.i !== undefined && /^\s*(1|true)\s*$/.test(attributes.i)) return;
    else if (this.references.length === 0 && this.vertexOf.size > 0) this.addFace(wordsOf(element));
    else {
      this.allowance.take('faces');
      this.faces.push(text);
    }
  }

  /** At the surface's end. Frees the ids, unless something waits for them. */
  close(): void {
    if (this.faces.length === 0) this.vertexOf.clear();
  }

  /** At the file's end. @param places The text of each CgPoint by its name. */
  finish(places: ReadonlyMap<string, string>): void {
    // They were counted while they waited, and the builder counts them again.
    this.allowance.take('vertices', -this.references.length);
    this.allowance.take('faces', -this.faces.length);
    for (const { id, name } of this.references) this.addVertex(id, places.get(name)?.split(/\s+/) ?? []);
    for (const text of this.faces) this.addFace(text.trim().split(/\s+/));
  }

  private addVertex(id: string | undefined, words: string[]): void {
    const key = keyOf(id);
    // Of two vertices with one id, nobody can say which a face means.
    const isSound = words.length === 3 && !this.vertexOf.has(key);
    if (!isSound) this.allowance.take('vertices');
    this.vertexOf.set(key, isSound ? this.builder.addVertex(+words[1], +words[0], +words[2]) : NO_VERTEX);
  }

  private addFace(ids: string[]): void {
    this.builder.addFace(ids.map((id) => this.vertexOf.get(keyOf(id)) ?? NO_VERTEX));
  }
}
