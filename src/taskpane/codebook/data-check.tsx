import { FINDING_IDS, type Finding, type FindingId } from "../../input/questionnaire/types";
import { Checkbox } from "../controls/fields";
import type { Form } from "../analysis/form";

/** The proposals of the data check, each with a tick that takes it back. */
export function DataCheck({ findings, form: { choices, set } }: { findings: Finding[]; form: Form }) {
  if (findings.length === 0) return null;
  // A stored run may have had no data check, which is as if the proposals that need it had been declined.
  const applied = findings.filter((finding) => finding.applied).map(({ id }) => id);
  const declined = choices.tidy ? (choices.keep ?? []) : FINDING_IDS.filter((id) => !applied.includes(id));
  const choose = (id: FindingId, isApplied: boolean) =>
    set({ tidy: true, keep: isApplied ? declined.filter((other) => other !== id) : [...declined, id] });
  return (
    <fieldset class="ticks">
      <legend>Data check</legend>
      {findings.map(({ id, proposal, detail }) => (
        <Checkbox
          key={id}
          label={proposal}
          hint={detail}
          value={!declined.includes(id)}
          onChange={(isApplied) => choose(id, isApplied)}
        />
      ))}
    </fieldset>
  );
}
