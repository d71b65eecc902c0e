import type { DifferenceGrid } from './difference-grid.ts';
import type { Problem } from './problem.ts';
import type { WaterTotals } from './recorder.ts';

const MOST_ITERATIONS = 40;
/** The most that one iteration changes rh. */
const LARGEST_CHANGE = 0.2;

/**
 * One step of water(new) − water(old) = Δt [θ inflow(new) + (1 − θ) inflow(old)], by Newton's method from an
 * extrapolated guess, which mostly takes one tridiagonal solve. A face that would pass rh = 1 is held there, and its
 * surplus runs off.
 */
export class ThetaScheme {
  hours = 0;
  steps = 0;
  rh: Float64Array;
  /** One step earlier. */
  previousRh: Float64Array;
  readonly totals: WaterTotals = { outside: 0, inside: 0, rain: 0, runoff: 0 };
  /** Where the last iteration changed most. */
  worstNode = 0;
  private trial: Float64Array;
  /** 0 when there is no past to extrapolate from. */
  private previousStepHours = 0;
  /** By node, as booked from the fluxes, so that what one step leaves unconverged the next makes good. */
  private readonly water: Float64Array;
  private readonly inflow: Float64Array;
  /** The outside and inside face's inflow and the rain, at the step's start. */
  private readonly faceFlows = new Float64Array(3);
  private readonly change: Float64Array;
  private readonly ratios: Float64Array;
  private outsideHeld = false;
  private insideHeld = false;

  constructor(
    private readonly problem: Problem,
    private readonly grid: DifferenceGrid,
  ) {
    this.rh = grid.initialRh();
    grid.evaluate(this.rh, false);
    [this.previousRh, this.trial, this.water] = [this.rh.slice(), this.rh.slice(), grid.water.slice()];
    const vector = (): Float64Array => new Float64Array(grid.size);
    [this.inflow, this.change, this.ratios] = [vector(), vector(), vector()];
  }

  /** Forgets the past, as at a jump of the loads. The next step must have θ = 1. */
  restart(): void {
    this.previousStepHours = 0;
  }

  /** Returns whether Newton's method converged; if not, nothing has changed. */
  step(toHours: number, theta: number): boolean {
    const { rh, previousRh, trial, grid } = this;
    const { outside, inside } = this.problem;
    const stepHours = toHours - this.hours;
    const reach = this.previousStepHours > 0 ? Math.min(stepHours / this.previousStepHours, 2) : 0;
    for (let node = 0; node < grid.size; node++) {
      const guess = rh[node] + reach * (rh[node] - previousRh[node]);
      trial[node] = guess < 1 && guess > 0 ? guess : rh[node];
    }
    outside.moveTo(toHours);
    inside.moveTo(toHours);
    const [newWeight, oldWeight] = [theta * stepHours, (1 - theta) * stepHours];
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      grid.evaluate(trial, outside.rain + inside.rain > 0);
      if (this.findChange(newWeight, oldWeight)) {
        this.accept(newWeight, oldWeight);
        [this.previousRh, this.rh, this.trial] = [rh, trial, previousRh];
        [this.hours, this.previousStepHours] = [toHours, stepHours];
        this.steps++;
        return true;
      }
      this.moveWithCare();
    }
    this.restart();
    return false;
  }

  /** Newton's change, by Thomas's algorithm. Returns whether it stays where the tables are straight, and so is final. */
  private findChange(newWeight: number, oldWeight: number): boolean {
    const { trial, water, inflow, change, ratios, grid } = this;
    const { outerSlope, innerSlope, capacity, linearRange } = grid;
    const { outside, inside } = this.problem;
    const last = grid.size - 1;
    for (let node = 0; node <= last; node++) {
      change[node] = water[node] + oldWeight * inflow[node] + newWeight * grid.inflow[node] - grid.water[node];
    }
    change[0] += newWeight * outside.inflow(trial[0]);
    change[last] += newWeight * inside.inflow(trial[last]);
    this.outsideHeld = trial[0] >= outside.ceiling && change[0] > 0;
    this.insideHeld = trial[last] >= inside.ceiling && change[last] > 0;

    let inverse = this.outsideHeld ? 0 : 1 / (capacity[0] + newWeight * (outside.transfer + outerSlope[0]));
    let eliminated = (change[0] *= inverse);
    for (let node = 1; node <= last; node++) {
      const below = newWeight * outerSlope[node - 1];
      const above = newWeight * innerSlope[node - 1];
      const onward = newWeight * (node < last ? outerSlope[node] : inside.transfer);
      ratios[node - 1] = above * inverse;
      inverse = 1 / (capacity[node] + above + onward - below * above * inverse);
      change[node] = eliminated = (change[node] + below * eliminated) * inverse;
    }
    if (this.insideHeld) change[last] = eliminated = 0;
    let isFinal = Math.abs(eliminated) <= linearRange[last];
    for (let node = last - 1; node >= 0; node--) {
      change[node] = eliminated = change[node] + ratios[node] * eliminated;
      if (!(Math.abs(eliminated) <= linearRange[node])) isFinal = false;
    }
    return isFinal && trial[0] + change[0] <= outside.ceiling && trial[last] + change[last] <= inside.ceiling;
  }

  /** Isotherms bend upwards, so a rise is taken in the logarithm of 1 − rh: it can then come near 1 without passing it. */
  private moveWithCare(): void {
    const { trial, change } = this;
    const last = trial.length - 1;
    let largest = 0;
    for (let node = 0; node <= last; node++) {
      const size = Math.abs(change[node]);
      if (size > largest) [largest, this.worstNode] = [size, node];
      const gap = 1 - trial[node];
      const wanted = Math.min(Math.max(change[node], -LARGEST_CHANGE), LARGEST_CHANGE);
      trial[node] += wanted > 0 && gap > 1e-8 ? gap * Math.min(-Math.expm1(-wanted / gap), 0.99) : wanted;
    }
    trial[0] = Math.min(trial[0], this.problem.outside.ceiling);
    trial[last] = Math.min(trial[last], this.problem.inside.ceiling);
  }

  private accept(newWeight: number, oldWeight: number): void {
    const { trial, water, inflow, change, grid, totals, faceFlows } = this;
    const { outerSlope, innerSlope } = grid;
    const { outside, inside } = this.problem;
    const last = grid.size - 1;
    const outsideFlow = outside.inflow(trial[0] + change[0]);
    const insideFlow = inside.inflow(trial[last] + change[last]);
    for (let node = 0, arriving = outsideFlow; node <= last; node++) {
      const leaving = node < last ? outerSlope[node] * change[node] - innerSlope[node] * change[node + 1] : -insideFlow;
      const net = grid.inflow[node] + arriving - leaving;
      water[node] += oldWeight * inflow[node] + newWeight * net;
      inflow[node] = net;
      trial[node] += change[node];
      arriving = leaving;
    }
    const outsideRunoff = this.outsideHeld ? this.shed(0) : 0;
    const insideRunoff = this.insideHeld ? this.shed(last) : 0;
    totals.outside += oldWeight * faceFlows[0] + newWeight * outsideFlow - outsideRunoff;
    totals.inside += oldWeight * faceFlows[1] + newWeight * insideFlow - insideRunoff;
    totals.rain += oldWeight * faceFlows[2] + newWeight * (outside.rain + inside.rain);
    totals.runoff += outsideRunoff + insideRunoff;
    faceFlows[0] = outsideFlow;
    faceFlows[1] = insideFlow;
    faceFlows[2] = outside.rain + inside.rain;
  }

  private shed(node: number): number {
    const surplus = this.water[node] - this.grid.water[node];
    this.water[node] -= surplus;
    return surplus;
  }
}
