import { type Choices, type Form, tick } from "../analysis/form";
import { Button } from "../controls/button";
import { Checkbox } from "../controls/fields";
import { usePaging } from "../controls/paging";
import type { Edited } from "./entry-dialog";
import { type Column, entriesOf, phrasesOf } from "./groups";

const PAGE = 100;

/** The preview follows a tick a moment later; the box must not wait for it. */
export function tickTest({ include, exclude }: Choices): (column: Column) => boolean {
  const [chosen, refused] = [new Set(include), new Set(exclude)];
  return ({ name, used }) => !refused.has(name) && (used || chosen.has(name));
}

interface Props {
  columns: Column[];
  /** What has been said of them all, and is not said again. */
  told: string[];
  form: Form;
  onEdit(edited: Edited): void;
}

/** A tick for each column, with why it is left out or how it differs from its block. */
export function ColumnList({ columns, told, form: { choices, set }, onEdit }: Props) {
  const { shown, more } = usePaging(columns, PAGE, "columns");
  const isTicked = tickTest(choices);
  const isUnticked = ({ name }: Column) => Boolean(choices.exclude?.includes(name));
  const hintOf = (column: Column): string | undefined => {
    if (!isTicked(column)) return isUnticked(column) ? undefined : (column.reason ?? undefined);
    return (
      column.entry &&
      phrasesOf(column.entry)
        .filter((phrase) => !told.includes(phrase))
        .join("; ")
    );
  };
  const edit = ({ shortName, entry }: Column, place: number) =>
    onEdit({ title: shortName, entries: [entry!], following: entriesOf(columns.slice(place + 1)) });

  return (
    <div class="codebook-columns">
      {shown.map((column, place) => (
        <div key={column.name} class="with-action" title={column.entry?.label ?? undefined}>
          <Checkbox
            label={column.shortName}
            hint={hintOf(column) || undefined}
            value={isTicked(column)}
            disabled={!column.usable && !isTicked(column) && !isUnticked(column)}
            onChange={(used) => set(tick(choices, [column.name], used))}
          />
          {column.entry && (
            <Button look="link" label={`Edit ${column.shortName}`} onClick={() => edit(column, place)}>
              Edit
            </Button>
          )}
        </div>
      ))}
      {more}
    </div>
  );
}
