// The bare tags, as the first release's manual had them.
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'turntable-elements';
import 'turntable-elements/react';

function App() {
  const [angle, setAngle] = useState(10);
  return (
    <>
      <pivot-arm interactive angle={angle} step="5" form="f" oninput={(event) => setAngle(event.angle)} />
      <spin-record rpm={angle} paused={angle > 10} spin-up="0.5s" />
      <form id="f" />
      <output>{angle}</output>
    </>
  );
}

export const checked = [
  <pivot-dial oninput={(event) => event.currentTarget.valueAsNumber + event.value.length} />,
  // @ts-expect-error There is no such renderer.
  <spin-record renderer="canvas" />,
  // @ts-expect-error A server would send it as `valuemin`.
  <pivot-arm valueMin={0} />,
  // @ts-expect-error As an attribute it needs a unit.
  <spin-record spin-up={500} />,
];

createRoot(document.body.appendChild(document.createElement('div'))).render(<App />);
