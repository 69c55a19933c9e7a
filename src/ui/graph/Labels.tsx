// The text of a graph, typeset in the page above the canvas.
import { Fragment, memo, type ReactElement, type Ref } from 'react';
import { Typeset } from '../text/Typeset.tsx';
import { namedSteps, type Bundle, type Diagram, type Marks, type Picture } from '../../formats/drawing/diagram.ts';
import type { Box } from '../../formats/drawing/geometry.ts';

/** A transform for each label would make every frame of the page dearer. */
const placed = ({ x, y, width, height }: Box): object => ({ left: x - width / 2, top: y - height / 2 });

function StepNames({ steps, pointed }: Pick<Bundle, 'steps'> & Pick<Marks, 'pointed'>): ReactElement {
  const { named, separator, rest } = namedSteps({ steps });
  return (
    <>
      {named.map(({ id, label }, index) => (
        <Fragment key={id}>
          {index > 0 && separator}
          <span data-step={id} className={pointed?.has(id) ? 'pointed' : undefined}>
            <Typeset text={label} />
          </span>
        </Fragment>
      ))}
      {rest && (
        <span className="faint">
          {separator}
          {rest}
        </span>
      )}
    </>
  );
}

export const Labels = memo(function Labels({ picture, marks }: { picture: Picture; marks: Marks }): ReactElement {
  return (
    <>
      {picture.arrows.map(({ id, from, steps, labelBox, route }) => (
        <div
          key={id}
          className={`graph-step ${route.side === 0 || route.crowded ? 'on-line' : ''}`}
          hidden={route.crowded && from !== marks.current && !steps.some((step) => marks.pointed?.has(step.id))}
          data-offered={steps.some((step) => marks.offered?.has(step.id)) || undefined}
          style={placed(labelBox)}
        >
          <StepNames steps={steps} pointed={marks.pointed} />
        </div>
      ))}
      {picture.states.map(({ id, label, box, more }) => (
        <div
          key={id}
          className="graph-state"
          data-more={more || undefined}
          data-current={id === marks.current || undefined}
          style={{ ...placed(box), width: box.width, height: box.height }}
        >
          <Typeset text={label} />
        </div>
      ))}
    </>
  );
});

interface RulerProps {
  readonly diagram: Diagram;
  readonly bundles: readonly Bundle[];
  readonly ref: Ref<HTMLDivElement>;
}

/** The same labels out of sight, where they are measured before the layout is known. */
export const Ruler = memo(function Ruler({ diagram, bundles, ref }: RulerProps): ReactElement {
  return (
    <div ref={ref} className="graph-ruler">
      {diagram.states.map(({ id, label }) => (
        <div key={`state ${id}`}>
          <Typeset text={label} />
        </div>
      ))}
      {bundles.map(({ id, steps }) => (
        <div key={id}>
          <StepNames steps={steps} />
        </div>
      ))}
    </div>
  );
});
