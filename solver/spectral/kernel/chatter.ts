// A thin node that rests beside a kink in its curves, at saturation or where its water starts to freeze, can hop across it
// for ever in short steps: a Rosenbrock step overshoots, and from the flat side its Jacobian does not see the stiff one.
// This notices that, and calls for a burst of implicit Euler steps, which iterate across kinks and never overshoot.

/** Chatter is this many rejections in a window of attempts that gets no further than this share of the interval. */
const WINDOW = 32;
const MANY_REJECTIONS = 8;
const LITTLE_PROGRESS: f64 = 0.01;
const BURST = 16;

let attempts: i32 = 0;
let rejections: i32 = 0;
let progress: f64 = 0;
let carefulSteps: i32 = 0;

export function forgetChatter(): void {
  attempts = rejections = carefulSteps = 0;
  progress = 0;
}

// @inline
export function mustStepCarefully(): bool {
  return carefulSteps > 0;
}

/** Notes a step that covered this share of its interval, after so many rejections. */
// @inline
export function noteStep(share: f64, rejected: i32): void {
  if (carefulSteps > 0) {
    carefulSteps--;
    return;
  }
  attempts += rejected + 1;
  rejections += rejected;
  progress += share;
  if (attempts < WINDOW) return;
  const chatters = rejections >= MANY_REJECTIONS && progress < LITTLE_PROGRESS;
  forgetChatter();
  if (chatters) carefulSteps = BURST;
}
