import { type Step, actionStep, stepsOf } from "./step";

/** A part of a plan that feeds an input, alone or merged with others. */
interface Branch {
  readonly step: Step;
  readonly isRequired: boolean;
  /** The plan without it. */
  readonly cut: () => Step;
}

/**
 * Takes away each branch whose signals the rest of the plan joins too: those with the most actions
 * first, and what feeds a required input last. `ownSignals` gives the bits that one step adds.
 */
export function withoutRepeats(root: Step, ownSignals: (step: Step) => number): Step {
  const signalsOf = (step: Step) =>
    [...stepsOf(step)].reduce((all, each) => all | ownSignals(each), 0);
  const actionCount = ({ step }: Branch) =>
    [...stepsOf(step)].filter(({ kind }) => kind === "action").length;
  const signals = signalsOf(root);
  for (let plan = root; ;) {
    const repeat = [...branchesOf(plan, (step) => step)]
      .sort(
        (a, b) => actionCount(b) - actionCount(a) || Number(a.isRequired) - Number(b.isRequired),
      )
      .find(({ cut }) => signalsOf(cut()) === signals);
    if (!repeat) return plan;
    plan = repeat.cut();
  }
}

/** `planWith` gives the whole plan with another step in this one's place. */
function* branchesOf(step: Step, planWith: (step: Step) => Step): Generator<Branch> {
  if (step.kind === "action") {
    const inputs = [...step.inputs];
    for (const [index, [name, input]] of inputs.entries()) {
      const withInputs = (others: [string, Step][]) => planWith(actionStep(step.action, others));
      const isRequired = step.action.inputs.some((each) => each.name === name && each.required);
      yield { step: input, isRequired, cut: () => withInputs(inputs.toSpliced(index, 1)) };
      yield* branchesOf(input, (other) => withInputs(inputs.with(index, [name, other])));
    }
  } else if (step.kind === "merge" && step.parts.length > 1) {
    for (const [index, part] of step.parts.entries()) {
      const withParts = (parts: Step[]) => planWith({ ...step, parts });
      yield { step: part, isRequired: false, cut: () => withParts(step.parts.toSpliced(index, 1)) };
      yield* branchesOf(part, (other) => withParts(step.parts.with(index, other)));
    }
  } else if (step.kind === "cast" || step.kind === "project") {
    yield* branchesOf(step.from, (from) => planWith({ ...step, from }));
  }
}
