// For pages that require Trusted Types. The build runs this first, and puts this `Worker` in the global's place.

interface Policy {
  createScriptURL(url: string): string;
}
declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy } | undefined;

const ADVICE =
  "treeq cannot run here: this page requires Trusted Types. Allow the policies lit-html and treeq in its trusted-types directive.";

let policy: Policy | undefined;
let refused = false;
/** Set once a Worker has failed to start for lack of the policy. */
export let trustTrouble: string | undefined;

function trusted(url: string): string {
  try {
    if (!refused && typeof trustedTypes !== "undefined")
      policy ??= trustedTypes.createPolicy("treeq", { createScriptURL: (own) => own });
  } catch {
    refused = true;
  }
  return policy?.createScriptURL(url) ?? url;
}

/** Only ever given the address of the Worker script that lies inside this one. */
function TrustedWorker(url: string): Worker {
  try {
    return new globalThis.Worker(trusted(url));
  } catch (error) {
    if (refused && error instanceof TypeError) trustTrouble = ADVICE;
    throw error;
  }
}

export { TrustedWorker as Worker };

// Lit throws as it loads if its own policy is refused, and then nothing else is left to say why.
document.addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
  if (effectiveDirective !== "trusted-types" || customElements.get("treeq-playground")) return;
  customElements.define(
    "treeq-playground",
    class extends HTMLElement {
      constructor() {
        super();
        const note = Object.assign(document.createElement("p"), { role: "alert", textContent: ADVICE });
        this.attachShadow({ mode: "open" }).append(note, document.createElement("slot"));
      }
    },
  );
});
