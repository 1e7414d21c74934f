import { cellText, formatAt, type Table } from "../../report/tables/table";
import { usePaging } from "../controls/paging";

const PAGE_CELLS = 650;
const ROOMY_COLUMNS = 6;

function Cell({ table, row, column }: { table: Table; row: number; column: number }) {
  const text = cellText(table, row, column);
  if (column === 0 && table.rowLabels) {
    return (
      <th scope="row" title={text}>
        {text}
      </th>
    );
  }
  const { shade = 0, quiet, flagged } = table.marks?.[row][column] ?? {};
  const looks = { text: formatAt(table, row, column) === "text", quiet, flagged, shaded: shade, negative: shade < 0 };
  const classes = Object.entries(looks).flatMap(([look, applies]) => (applies ? [look] : []));
  return (
    <td class={classes.join(" ")} style={shade ? { "--size": Math.abs(shade) } : undefined}>
      {text}
    </td>
  );
}

export function TableView({ table }: { table: Table }) {
  const { title, caption, header, formats, rows, notes } = table;
  const { shown, more } = usePaging(rows, Math.ceil(PAGE_CELLS / Math.max(1, header.length)), "rows");
  return (
    <>
      {rows.length > 0 && (
        <div class="scroller" role="group" aria-label={`${title} table`} tabIndex={0}>
          <table aria-label={title} class={header.length > ROOMY_COLUMNS ? "dense" : undefined}>
            <thead>
              <tr>
                {header.map((name, column) =>
                  name === "" ? (
                    <td />
                  ) : (
                    <th scope="col" class={formats[column] === "text" ? "text" : undefined}>
                      {name}
                    </th>
                  ),
                )}
              </tr>
            </thead>
            <tbody>
              {shown.map((values, row) => (
                <tr>
                  {values.map((_, column) => (
                    <Cell table={table} row={row} column={column} />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {more}
      {[caption, ...notes].filter(Boolean).map((sentence) => (
        <p class="hint">{sentence}</p>
      ))}
    </>
  );
}
