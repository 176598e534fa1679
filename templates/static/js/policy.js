// Decides whether a request is permitted. It mirrors repertory/model/service/policies.py, which explains the rules.

function unstatedParts(policy, request) {
  const parts = Object.keys(policy.target).filter((part) => !(part in request.target));
  return policy.effect === "permit" ? parts.filter((part) => part !== "service_level") : parts;
}

function fitsWhatIsStated(policy, request) {
  const fits = ([part, values]) => !(part in request.target) || request.target[part].some((v) => values.includes(v));
  return request.conditions[policy.number] !== false && Object.entries(policy.target).every(fits);
}

export const isApplicable = (policy, request) => fitsWhatIsStated(policy, request) && !unstatedParts(policy, request).length;

export const isOpen = (policy, request) => Boolean(policy.condition) && !(policy.number in request.conditions);

function overrides(winner) {
  return (policies, outcome) => {
    const winners = policies.filter((policy) => policy.effect === winner);
    const certain = (winners.length ? winners : policies).filter((policy) => outcome(policy) === policy.effect);
    return certain.length ? [certain[0].effect, certain] : ["indeterminate", policies];
  };
}

const ALGORITHMS = {
  "deny-overrides": overrides("deny"),
  "ordered-deny-overrides": overrides("deny"),
  "permit-overrides": overrides("permit"),
  "ordered-permit-overrides": overrides("permit"),
  "first-applicable": ([first], outcome) => [outcome(first), [first]],
  "only-one-applicable": (policies, outcome) => [policies.length > 1 ? "indeterminate" : outcome(policies[0]), policies],
};

/** Returns the decision, and the policies that it is based on. */
export function decide(algorithm, policies, request) {
  const applicable = policies.filter((policy) => isApplicable(policy, request));
  if (!applicable.length) return ["not applicable", []];
  return ALGORITHMS[algorithm](applicable, (policy) => (isOpen(policy, request) ? "indeterminate" : policy.effect));
}

/** Returns the policies that could apply if the request stated more, each with the parts that are missing. */
export function nearMisses(policies, request) {
  return policies
    .filter((policy) => fitsWhatIsStated(policy, request))
    .map((policy) => ({ policy: policy.number, effect: policy.effect, unstated: unstatedParts(policy, request) }))
    .filter((miss) => miss.unstated.length);
}
