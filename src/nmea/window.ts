// The one buffer in which every reader scans its input. A view onto the caller's bytes would be allocated per push.
//
// It is a module's constant, because V8 then builds its address and length into the code: a byte costs three
// instructions in place of eight. That holds only where a function binds it to a local name before its loops.

/** From `$` to the checksum's last digit. Real sentences pass the standard's 82 bytes, but none comes near this. */
export const MAX_SENTENCE = 1024;
/** A longer push is scanned in pieces. */
export const MAX_PIECE = 262_144;

/** An unfinished sentence, a piece, and 16 spare bytes that let a word be read at the end. */
const memory = /* @__PURE__ */ new ArrayBuffer(263_184);
export const windowBytes = /* @__PURE__ */ new Uint8Array(memory);
export const windowWords = /* @__PURE__ */ new DataView(memory);
