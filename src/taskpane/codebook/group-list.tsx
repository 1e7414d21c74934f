import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { ItemBlock } from "../../input/types";
import { counted, listedNames } from "../../input/wording";
import type { Form } from "../analysis/form";
import { Button } from "../controls/button";
import { Checkbox } from "../controls/fields";
import { usePaging } from "../controls/paging";
import { ColumnList, tickTest } from "./column-list";
import type { Edited } from "./entry-dialog";
import { entriesOf, type Group, repeatsTitle, sharedPhrases } from "./groups";

const PAGE = 30;
/** So few columns fit the screen with every group open. */
const FEW_COLUMNS = 12;
const MOST_NAMES = 3;

interface Props {
  groups: Group[];
  form: Form;
  onEdit(edited: Edited): void;
}

/** A row for each block of items, and one for the other columns. Each opens to its columns. */
export function GroupList({ groups, form, onEdit }: Props) {
  const { items = [] } = form.choices;
  const { shown, more } = usePaging(groups, PAGE, "blocks");
  const isTicked = tickTest(form.choices);
  const blocks = groups.flatMap(({ block }) => block ?? []);
  const chosen = groups.flatMap(({ block, columns }) =>
    block && (items.length > 0 ? items.includes(block.items) : columns.some(isTicked)) ? block : [],
  );
  const choose = (some: ItemBlock[]) => form.set({ items: some.map((block) => block.items) });
  const startsOpen = groups.length === 1 || groups.flatMap(({ columns }) => columns).length <= FEW_COLUMNS;

  const head = (block: ItemBlock) =>
    blocks.length < 2 && items.length === 0 ? (
      <p>{block.label}</p>
    ) : (
      <>
        <Checkbox
          label={block.label}
          value={chosen.includes(block)}
          disabled={chosen.length === 1 && chosen.includes(block)}
          onChange={(isOn) => choose(blocks.filter((other) => (other === block ? isOn : chosen.includes(other))))}
        />
        <Button look="link" label={`Only ${block.label}`} onClick={() => choose([block])}>
          Only
        </Button>
      </>
    );

  return (
    <div class="codebook">
      {shown.map((group) => (
        <GroupRow key={group.block?.columns[0] ?? ""} {...{ group, form, onEdit, startsOpen }}>
          {group.block ? head(group.block) : <p>{otherTitle(groups)}</p>}
        </GroupRow>
      ))}
      {more}
    </div>
  );
}

const otherTitle = (groups: Group[]): string => (groups.length > 1 ? "Other columns" : "All columns");

interface RowProps extends Omit<Props, "groups"> {
  group: Group;
  startsOpen: boolean;
  /** Its title, with any ways to choose it. */
  children: ComponentChildren;
}

function GroupRow({ group: { block, columns }, startsOpen, form, onEdit, children }: RowProps) {
  const [isOpen, setOpen] = useState(startsOpen);
  const ticked = columns.filter(tickTest(form.choices));
  const title = block?.label ?? "the other columns";
  const all = counted(columns.length, block ? "item" : "column");
  const count = ticked.length === columns.length ? all : `${ticked.length} of ${all}`;
  const told = block ? sharedPhrases(columns) : [];
  const names = columns.map(({ shortName }) => shortName);
  const edit = () => onEdit({ title, entries: entriesOf(columns), following: [] });

  return (
    <div role="group" aria-label={block?.label ?? "Other columns"}>
      <div class="codebook-head">
        {children}
        {block && (
          <Button look="link" label={`Edit ${title}`} onClick={edit}>
            Edit
          </Button>
        )}
      </div>
      <p class="hint codebook-summary">
        <Button look="link" label={`${count}: ${title}`} expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {count}
        </Button>
        <span>
          {block
            ? told.filter((phrase) => !repeatsTitle(phrase, block)).join("; ")
            : !isOpen && listedNames(names, MOST_NAMES)}
        </span>
      </p>
      {isOpen && <ColumnList {...{ columns, told, form, onEdit }} />}
    </div>
  );
}
