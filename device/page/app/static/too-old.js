// In the oldest syntax, and not bundled: a browser that cannot even read the app must still say so.
// AbortSignal.any is the newest thing that the app needs.
/* global document */
document.getElementById('too-old').hidden = typeof AbortSignal === 'function' && 'any' in AbortSignal;
