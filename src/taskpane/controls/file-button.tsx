import { useRef } from "preact/hooks";
import { FILE_ENDINGS } from "../../files/endings";
import { Button } from "./button";

/** A button that asks for a data file. */
export function FileButton(props: { look?: "link"; unavailable: boolean; onFile(file: File): void; children: string }) {
  const input = useRef<HTMLInputElement>(null);
  const onChange = () => {
    const file = input.current!.files?.[0];
    if (file) props.onFile(file);
    // So that the same file can be opened again after an edit.
    input.current!.value = "";
  };
  return (
    <>
      <Button look={props.look} unavailable={props.unavailable} onClick={() => input.current!.click()}>
        {props.children}
      </Button>
      <input ref={input} type="file" accept={String(FILE_ENDINGS)} hidden onChange={onChange} />
    </>
  );
}
