import { useMemo, useState } from "preact/hooks";
import type { Figure } from "../../report/types";
import { Dialog } from "../controls/dialog";
import { figureUrl } from "../rasterize";

/** A figure fitted to the pane, which opens at its full size. */
export function FigureView({ figure }: { figure: Figure }) {
  const [isEnlarged, setEnlarged] = useState(false);
  const { title, altText, width, height } = figure;
  const url = useMemo(() => figureUrl(figure), [figure]);
  const image = <img src={url} alt={altText} width={width} height={height} />;
  return (
    <div class="figure">
      <h3>{title}</h3>
      <button type="button" class="figure-frame" title="Enlarge" onClick={() => setEnlarged(true)}>
        {image}
      </button>
      {isEnlarged && (
        <Dialog title={title} wide onClose={() => setEnlarged(false)}>
          <div class="scroller" role="group" aria-label="Figure at full size" tabIndex={0}>
            {image}
          </div>
        </Dialog>
      )}
    </div>
  );
}
