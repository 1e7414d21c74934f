import { useState } from "preact/hooks";
import type { ScoreSet } from "../../excel/scores/score-sets";
import { writeScores, type ScoreRequest } from "../../excel/scores/write-scores";
import { isScaleScore } from "../../input/options/study-options";
import type { ScoreMethod } from "../../input/types";
import { listed } from "../../input/wording";
import { outcome } from "../activity";
import { analyseData } from "../analysis/run";
import { Button } from "../controls/button";
import { Checkbox, SelectField } from "../controls/fields";
import { MessageBar } from "../controls/message-bar";
import { ScoresDialog } from "../result/scores-dialog";
import { runInProse } from "../runs/run";
import type { Workspace } from "./use-workspace";

type Wanted = Pick<ScoreRequest, "place" | "asFormulas" | "replace"> & { method: ScoreMethod };

const inPlaceOf = ({ id, place, method, asFormulas }: ScoreSet): Wanted => ({ replace: id, place, method, asFormulas });

function score({ activity, subject, loop, history, scoreSets }: Workspace, wanted: Wanted[]): void {
  activity.perform("Scoring", async (watch) => {
    const result = await loop.run(subject.range!, watch);
    const { data, options } = result;
    const from = { located: data.located, fingerprint: data.fingerprint, run: history.record(result).name };
    const written = [];
    try {
      for (const { method, ...how } of wanted) {
        const analysis = await analyseData(data, { ...options, scores: method }, watch);
        written.push(await writeScores({ ...from, ...how, analysis }, watch));
      }
    } finally {
      scoreSets.relist();
    }
    const labels = listed(written.map(({ label }) => label));
    const text = wanted[0].replace ? `The scores in ${labels} were replaced.` : `The scores are in ${labels}.`;
    return outcome(
      text,
      written.flatMap(({ warnings }) => warnings),
    );
  });
}

const PLACES = { beside: "Beside the data", sheet: "On a new sheet, with the ID column" };

export function AddScores({ workspace }: { workspace: Workspace }) {
  const [isAsking, setAsking] = useState(false);
  const [place, setPlace] = useState<string>();
  const [wantsFormulas, setFormulas] = useState<boolean>();
  const earlier = workspace.scoreSets.all.filter(({ isEdited }) => !isEdited);

  /** Until the user says otherwise, scores take the place of earlier ones of their kind, and are written as those were. */
  function wantedFor(method: ScoreMethod): Wanted {
    const replaced = earlier.find((set) => (place === undefined ? set.method === method : set.id === place));
    const asFormulas = isScaleScore(method) && (wantsFormulas ?? replaced?.asFormulas ?? false);
    return {
      ...(replaced ? inPlaceOf(replaced) : { place: place === "sheet" ? place : "beside" }),
      method,
      asFormulas,
    };
  }
  const open = () => (setPlace(undefined), setAsking(true));

  return (
    <>
      <Button unavailable={workspace.activity.running !== null} onClick={open}>
        Add scores
      </Button>
      {isAsking && (
        <ScoresDialog
          action="Write the scores"
          onChoose={(kind) => score(workspace, [wantedFor(kind)])}
          onClose={() => setAsking(false)}
        >
          {(kind) => {
            const { replace, place, asFormulas = false } = wantedFor(kind);
            return (
              <>
                <SelectField
                  label="Place"
                  hint={replace ? "The earlier scores have not been edited." : "Only empty cells are filled."}
                  value={replace ?? place}
                  choices={[
                    ...earlier.map(({ id, label }): [string, string] => [id, `In place of ${label}`]),
                    ...Object.entries(PLACES),
                  ]}
                  onChange={setPlace}
                />
                {isScaleScore(kind) && (
                  <Checkbox
                    label="As Excel formulas"
                    hint="They follow the answers, and need no add-in"
                    value={asFormulas}
                    onChange={setFormulas}
                  />
                )}
              </>
            );
          }}
        </ScoresDialog>
      )}
    </>
  );
}

/** Flags the score columns that another result gave, until they are replaced or the user says to leave them. */
export function StaleScores({ workspace }: { workspace: Workspace }) {
  const [left, leave] = useState<string[]>([]);
  const stale = workspace.scoreSets.stale.filter(({ id }) => !left.includes(id));
  if (stale.length === 0) return null;
  const untouched = stale.filter(({ isEdited }) => !isEdited);
  const sets = untouched.length > 0 ? untouched : stale;
  const [run, ...others] = new Set(sets.map((set) => set.run));
  const isNamed = run && others.length === 0 && run !== workspace.history.current?.name;
  const state = `The scores in ${listed(sets.map(({ label }) => label))} are out of date${isNamed ? `: they are from ${runInProse(run)}` : ""}.`;
  const canReplace = untouched.length > 0 && workspace.loop.result!.analysis.factorCount > 0;
  return (
    <MessageBar
      tone="warning"
      text={untouched.length > 0 ? state : `${state} They have been edited, so add new ones.`}
      action={
        canReplace ? { label: "Replace scores", onClick: () => score(workspace, untouched.map(inPlaceOf)) } : undefined
      }
      onDismiss={() => leave([...left, ...sets.map(({ id }) => id)])}
    />
  );
}
