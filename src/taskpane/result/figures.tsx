import { useEffect, useMemo, useState } from "preact/hooks";
import type { Figure } from "../../report/types";
import { Dialog } from "../controls/dialog";
import { figureUrl } from "../rasterize";

/** A figure fitted to the pane, which opens at its full size. */
function FigureView({ figure, onLoad }: { figure: Figure; onLoad(): void }) {
  const [isEnlarged, setEnlarged] = useState(false);
  const { title, altText, width, height } = figure;
  const url = useMemo(() => figureUrl(figure), [figure]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  const image = <img src={url} alt={altText} width={width} height={height} onLoad={onLoad} />;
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

/** Large figures are slow to lay out and paint, so each waits for the frame that shows the one before it. */
export function Figures({ figures }: { figures: Figure[] }) {
  const [count, setCount] = useState(1);
  const showUpTo = (next: number) => requestAnimationFrame(() => setCount((shown) => Math.max(shown, next)));
  return (
    <div class="figures">
      {figures.slice(0, count).map((figure, index) => (
        <FigureView figure={figure} onLoad={() => showUpTo(index + 2)} />
      ))}
    </div>
  );
}
