import { useState } from "preact/hooks";
import type { GivenEntry } from "../../input/types";
import { ActivityBar } from "../controls/activity-bar";
import { HelpLink } from "../controls/help-link";
import { lazy } from "../controls/lazy";
import { Tabs } from "../controls/tabs";
import { UpdateProblem, useStaleMessage } from "../result/update-problem";
import { AnalyseTab } from "./analyse-tab";
import { FormulaList } from "./formula-list";
import { ImportFile } from "./import-file";
import { SheetsBar } from "./sheets-bar";
import { useWorkspace } from "./use-workspace";

const RunsTab = lazy(async () => (await import("./runs-tab")).RunsTab);
const Sharing = lazy(async () => (await import("./sharing")).Sharing);

type Tab = "Analyse" | "Runs" | "Formulas" | "Workbook";

export function ExcelPane() {
  const workspace = useWorkspace();
  const { activity, subject, forms, loop, sheets } = workspace;
  const [tab, setTab] = useState<Tab>("Analyse");
  useStaleMessage(loop, activity);

  const openTab = (name: Tab) => {
    setTab(name);
    if (name === "Runs") workspace.relist();
    if (activity.message?.tone === "success") activity.say(null);
  };
  const onImported = (declared: GivenEntry[]) => workspace.turnToImported(declared).then(() => setTab("Analyse"));

  const panels = {
    Analyse: <AnalyseTab workspace={workspace} onShowRuns={() => openTab("Runs")} />,
    Runs: tab === "Runs" && (
      <RunsTab workspace={workspace} onRun={(run) => (setTab("Analyse"), workspace.runAgain(run))} />
    ),
    Formulas: <FormulaList workspace={workspace} />,
    Workbook: tab === "Workbook" && (
      <>
        <Sharing activity={activity} />
        <section class="stack parted" aria-labelledby="importing">
          <h2 id="importing">Data from a file</h2>
          <p>A CSV, Excel or SPSS file goes on a new sheet. It is read on this computer.</p>
          <div>
            <ImportFile activity={activity} onImported={onImported} />
          </div>
        </section>
      </>
    ),
  };
  const isAtWork = tab === "Analyse" && activity.running === null && !loop.problem;

  return (
    <div class="page">
      <main>
        <h1 class="unseen">Signal Cancellation Factor Analysis</h1>
        <Tabs panels={panels} selected={tab} onSelect={openTab}>
          <HelpLink page="first-analysis" label="Help">
            ?
          </HelpLink>
        </Tabs>
      </main>
      <ActivityBar activity={activity} form={subject.range && forms.of(subject.range.id)} updating={loop.updating}>
        <UpdateProblem loop={loop} />
        {isAtWork && loop.result && <SheetsBar sheets={sheets} onWrite={workspace.write} />}
      </ActivityBar>
    </div>
  );
}
