// The nearest place on a chain of curves.
//
// The chain is cut into pieces, and a binary tree holds, for each run of pieces, a chord and how far the run strays
// from it (Ballard's strip tree, 1981). A search passes over every run that cannot be nearer than the best so far.
// It starts from the piece of the last fix, so it seldom opens more than one branch of the tree.

import { distanceBetween, type Place } from '../design-point';
import type { AlignmentElement } from '../objects';
import { endOf, Piece, sharpestTurnOf, split, Station } from './curve';
import { endStationOf } from './path';
import { MAX_MISS } from './stated';

/** Metres by which another branch must be nearer, before the guidance leaves the present one. */
const LOYALTY = 0.5;
/** Another branch is more than this many metres, and three times the offset, away along the line. A corner is not. */
const BRANCH_GAP = 5;
/** Pieces that the present branch is followed over in one fix. */
const MAX_STEPS = 16;
const MAX_ITERATIONS = 8;
/** Metres of the last step of an iteration that has converged. */
const CONVERGED = 1e-7;
// A strip is the start of its chord, the chord, and its half width.
const STRIP = 5;

/** A piece with its place in the stationing. */
class Stretch extends Piece {
  station = NaN;
  scale = NaN;
  failed = false;
}

/** The place on a piece that is nearest to the pole. */
class Foot extends Station {
  piece = -1;
  /** The pole from here: along the tangent, to the right of it, and in all. */
  ahead = NaN;
  right = NaN;
  gap = NaN;
  /** Internal. */
  station = NaN;
}

export class CentreLine {
  /** Of the pole, internal. Beyond an end it is along the tangent there. NaN beside a failed element. */
  station = NaN;
  offset = NaN;
  /** The nearest place. Outside a corner, its tangent is square to the way to the pole. */
  foot = new Foot();
  /** In for `visit`: an internal station. */
  wanted = NaN;
  readonly visited = new Station();
  readonly isClosed: boolean;
  private readonly length: number;
  private readonly pieces: Stretch[] = [];
  /** How many leaves the tree has room for. Node 1 is its root, and node n has the children 2n and 2n + 1. */
  private readonly leaves: number;
  private readonly strips: Float64Array;
  private readonly stack = new Int32Array(64);
  private trial = new Foot();
  private other = new Foot();
  private poleEasting = NaN;
  private poleNorthing = NaN;
  /** Out of `measureStrip`. */
  private bound = NaN;

  constructor(elements: readonly AlignmentElement[]) {
    const ends: Place[] = [];
    const widths: number[] = [];
    for (const { station, scale, failed = false, ...curve } of elements) {
      for (const [index, part] of split(curve).entries()) {
        const piece = new Stretch(part);
        this.pieces.push(
          Object.assign(piece, { station: station + (index * part.length) / scale, scale, failed }),
        );
        ends.push(endOf(part).end);
        // A curve strays from its chord by at most length² × curvature / 8.
        widths.push((part.length * sharpestTurnOf(part)) / 8);
      }
    }
    this.length = endStationOf(elements.at(-1)!) - elements[0].station;
    this.isClosed = this.pieces.length > 1 && distanceBetween(this.pieces[0], ends.at(-1)!) <= MAX_MISS;
    this.leaves = 2 ** Math.ceil(Math.log2(this.pieces.length));
    this.strips = new Float64Array(2 * this.leaves * STRIP).fill(NaN);
    this.buildStrips(ends, widths);
  }

  /** Finds the foot, the station and the offset. Allocates nothing. */
  locate(here: Place): void {
    this.poleEasting = here.easting;
    this.poleNorthing = here.northing;
    const hasBranch = this.foot.piece >= 0;
    this.followBranch();
    this.searchAll();
    const { foot, other } = this;
    if (other.piece >= 0) {
      let apart = Math.abs(other.station - foot.station);
      if (this.isClosed) apart = Math.min(apart, this.length - apart);
      const staysOn = hasBranch && apart > BRANCH_GAP + 3 * other.gap && foot.gap <= other.gap + LOYALTY;
      if (!staysOn) {
        this.foot = other;
        this.other = foot;
      }
    }
    this.measureFromFoot();
  }

  /** Fills `visited` with the place at the station `wanted`. False on a failed element. Allocates nothing. */
  visit(): boolean {
    const { pieces, wanted, visited } = this;
    let low = 0;
    let high = pieces.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (pieces[middle].station <= wanted + 1e-6) low = middle;
      else high = middle - 1;
    }
    // The end of a sound element is sound, whatever comes next.
    if (low > 0 && pieces[low].failed && wanted - pieces[low].station <= MAX_MISS) low--;
    const piece = pieces[low];
    visited.distance = (wanted - piece.station) * piece.scale;
    piece.trace(visited);
    return !piece.failed && visited.distance <= piece.length + 4 * MAX_MISS;
  }

  private buildStrips(ends: Place[], widths: number[]): void {
    const { strips, leaves, pieces } = this;
    const set = (node: number, from: Place, to: Place, width: number): void => {
      const chord = [to.easting - from.easting, to.northing - from.northing];
      strips.set([from.easting, from.northing, ...chord, width], node * STRIP);
    };
    const build = (node: number, first: number, count: number): void => {
      if (first >= pieces.length) return;
      set(
        node,
        pieces[first],
        ends[Math.min(first + count, pieces.length) - 1],
        count === 1 ? widths[first] : 0,
      );
      if (count === 1) return;
      build(2 * node, first, count / 2);
      build(2 * node + 1, first + count / 2, count / 2);
      let width = 0;
      for (let piece = first; piece < Math.min(first + count, pieces.length); piece++) {
        for (const place of [pieces[piece], ends[piece]]) {
          this.poleEasting = place.easting;
          this.poleNorthing = place.northing;
          this.measureStrip(node);
          width = Math.max(width, this.bound + widths[piece]);
        }
      }
      strips[node * STRIP + 4] = width;
    };
    build(1, 0, leaves);
  }

  /** Sets `bound` to the least that the pole can be from a node's pieces. NaN for a node with none. */
  private measureStrip(node: number): void {
    const { strips } = this;
    const at = node * STRIP;
    const east = this.poleEasting - strips[at];
    const north = this.poleNorthing - strips[at + 1];
    const chordEast = strips[at + 2];
    const chordNorth = strips[at + 3];
    const along = (east * chordEast + north * chordNorth) / (chordEast ** 2 + chordNorth ** 2 + 1e-30);
    const share = Math.min(Math.max(along, 0), 1);
    this.bound =
      Math.sqrt((east - share * chordEast) ** 2 + (north - share * chordNorth) ** 2) - strips[at + 4];
  }

  /** Sets `trial` to the foot on one piece. Each step goes to the foot on the circle of curvature: exact on an arc. */
  private dropOn(index: number): void {
    const { trial, poleEasting, poleNorthing } = this;
    const piece = this.pieces[index];
    trial.piece = index;
    trial.distance = piece.length / 2;
    for (let iteration = 1; ; iteration++) {
      piece.trace(trial);
      const east = poleEasting - trial.easting;
      const north = poleNorthing - trial.northing;
      const { curvature } = trial;
      trial.ahead = east * trial.east + north * trial.north;
      trial.right = east * trial.north - north * trial.east;
      trial.gap = Math.sqrt(east * east + north * north);
      let step = trial.ahead;
      if (curvature !== 0)
        step = Math.atan2(curvature * trial.ahead, 1 - curvature * trial.right) / curvature;
      const distance = Math.min(Math.max(trial.distance + step, 0), piece.length);
      if (Math.abs(distance - trial.distance) < CONVERGED || iteration === MAX_ITERATIONS) break;
      trial.distance = distance;
    }
    trial.station = piece.station + trial.distance / piece.scale;
  }

  /** The piece after or before one, round the join of a closed line; -1 past the end of an open one. */
  private beside(index: number, step: number): number {
    const count = this.pieces.length;
    const next = index + step;
    if (next >= 0 && next < count) return next;
    return this.isClosed ? (next + count) % count : -1;
  }

  /** 1 or -1 where the pole is beyond that end of the foot's piece, else 0. */
  private sideOf(foot: Foot): number {
    if (foot.ahead > 0 && foot.distance >= this.pieces[foot.piece].length - CONVERGED) return 1;
    return foot.ahead < 0 && foot.distance <= CONVERGED ? -1 : 0;
  }

  /** Moves `foot` along the line from its last place for as long as that brings it nearer. */
  private followBranch(): void {
    let index = Math.max(this.foot.piece, 0);
    for (let steps = 0; steps < MAX_STEPS && index >= 0; steps++) {
      this.dropOn(index);
      const { trial, foot } = this;
      if (steps > 0 && trial.gap >= foot.gap) return;
      this.foot = trial;
      this.trial = foot;
      const side = this.sideOf(trial);
      if (side === 0) return;
      index = this.beside(index, side);
    }
  }

  /** Sets `other` to the nearest place of all, if that is nearer than `foot`. */
  private searchAll(): void {
    const { stack, leaves } = this;
    let least = this.foot.gap;
    let size = 0;
    this.other.piece = -1;
    stack[size++] = 1;
    while (size > 0) {
      const node = stack[--size];
      this.measureStrip(node);
      if (!(this.bound < least)) continue;
      if (node < leaves) {
        this.measureStrip(2 * node);
        const first = this.bound;
        this.measureStrip(2 * node + 1);
        const nearer = this.bound < first ? 2 * node + 1 : 2 * node;
        stack[size++] = nearer ^ 1;
        stack[size++] = nearer;
      } else if (node - leaves !== this.foot.piece) {
        this.dropOn(node - leaves);
        const { trial, other } = this;
        if (trial.gap >= least) continue;
        least = trial.gap;
        this.other = trial;
        this.trial = other;
      }
    }
  }

  private measureFromFoot(): void {
    const { pieces } = this;
    const side = this.sideOf(this.foot);
    const next = side === 0 ? -1 : this.beside(this.foot.piece, side);
    if (next >= 0) this.dropOn(next);
    const { foot, trial } = this;
    const piece = pieces[foot.piece];
    this.station = foot.station;
    this.offset = foot.right;
    if (piece.failed || (next >= 0 && pieces[next].failed && Math.abs(foot.ahead) > MAX_MISS)) {
      this.station = this.offset = NaN;
    } else if (next < 0) {
      this.station += foot.ahead / piece.scale;
    } else if (this.sideOf(trial) === 0 && !pieces[next].failed) {
      // Two elements may part by some millimetres, and the pole is abeam the one that is farther.
      this.station = trial.station;
      this.offset = trial.right;
      this.foot = trial;
      this.trial = foot;
    } else if (foot.gap > MAX_MISS) {
      // Outside a corner. At a sharp one, the two sides disagree on left and right, and their sum decides.
      this.offset = Math.sign(foot.right + trial.right) * foot.gap;
      if (this.offset === 0) this.offset = foot.gap;
      foot.north = (this.poleEasting - foot.easting) / this.offset;
      foot.east = (foot.northing - this.poleNorthing) / this.offset;
    }
  }
}
